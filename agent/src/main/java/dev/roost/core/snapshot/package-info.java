/** Saves and restores an agent's state, so that a log can be replayed from its middle. */
@Internal
@NullMarked
package dev.roost.core.snapshot;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
