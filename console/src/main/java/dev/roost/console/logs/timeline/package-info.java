/** Merges many logs onto one clock, and tells from them what the swarm did. */
@Internal
@NullMarked
package dev.roost.console.logs.timeline;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
