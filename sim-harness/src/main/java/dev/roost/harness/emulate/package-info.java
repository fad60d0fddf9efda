/** Real robots in real time, each on its own MQTT connection, in one process. */
@Internal
@NullMarked
package dev.roost.harness.emulate;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
