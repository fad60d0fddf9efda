/** Turns logs into tidy tables. */
@Internal
@NullMarked
package dev.roost.console.logs.export;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
