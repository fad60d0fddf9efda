/** Tells a report what the swarm did, as a model tells it during a run. */
@Internal
@NullMarked
package dev.roost.console.logs.summary;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
