/** Measures speed, scale and footprint against their targets. */
@Internal
@NullMarked
package dev.roost.benchmarks;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
