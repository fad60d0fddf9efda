/**
 * The law's proposals: rates from the counts around the robot, and a goal when its Poisson clock
 * rings.
 */
@Internal
@NullMarked
package dev.roost.core.intent.law;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
