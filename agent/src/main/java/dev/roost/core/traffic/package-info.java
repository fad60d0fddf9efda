/**
 * Decides which robot may take which place next, so that no capacity is exceeded and no robots wait
 * for each other in a circle.
 */
@Internal
@NullMarked
package dev.roost.core.traffic;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
