/** The equation that an infinite swarm follows. */
@Internal
@NullMarked
package dev.roost.harness.meanfield;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
