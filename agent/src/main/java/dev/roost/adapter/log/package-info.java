/** Writes field logs: all that an agent was told and did, so that it can be replayed. */
@Internal
@NullMarked
package dev.roost.adapter.log;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
