/**
 * Who may use which place, and in what order: the robot's way to its goal, and what it holds of the
 * floor. It is told the goal, and never why.
 */
@Internal
@NullMarked
package dev.roost.core.floor;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
