/** Open-loop schedules that take a known start to a target at a chosen time. */
@Internal
@NullMarked
package dev.roost.synthesis.schedule;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
