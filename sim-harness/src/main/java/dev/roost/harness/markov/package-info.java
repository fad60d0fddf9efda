/** The exact chain of a finite swarm with perfect information. */
@Internal
@NullMarked
package dev.roost.harness.markov;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
