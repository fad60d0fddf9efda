/** Topics and payloads, apart from any MQTT client. */
@Internal
@NullMarked
package dev.roost.core.wire;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
