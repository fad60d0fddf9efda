/** The agent as a deterministic state machine: no I/O, no threads and no real clock. */
@Internal
@NullMarked
package dev.roost.core;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
