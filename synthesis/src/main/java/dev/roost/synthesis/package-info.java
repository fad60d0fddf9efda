/** Designs laws off the robot. The result is always a law that a mission file can state. */
@Internal
@NullMarked
package dev.roost.synthesis;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
