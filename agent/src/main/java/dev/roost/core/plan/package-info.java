/** Turns counts into trips, as a pure function. It knows no messages and no time-outs. */
@Internal
@NullMarked
package dev.roost.core.plan;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
