/** Sends the presence by which a robot is counted. */
@Internal
@NullMarked
package dev.roost.core.sensing.presence;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
