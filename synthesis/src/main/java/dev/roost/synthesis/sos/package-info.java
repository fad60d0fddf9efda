/** Polynomial laws by sum of squares, and the check of their certificates. */
@Internal
@NullMarked
package dev.roost.synthesis.sos;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
