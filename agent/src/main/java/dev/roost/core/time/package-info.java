/** The core's unit of time, and the spans that all agents must agree on. */
@Internal
@NullMarked
package dev.roost.core.time;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
