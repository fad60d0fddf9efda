/** Makes Mosquitto set-ups, and the keys and logins that go with them. */
@Internal
@NullMarked
package dev.roost.console.brokers;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
