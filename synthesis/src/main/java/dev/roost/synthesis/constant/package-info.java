/** Constant rates whose stationary distribution is the target. */
@Internal
@NullMarked
package dev.roost.synthesis.constant;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
