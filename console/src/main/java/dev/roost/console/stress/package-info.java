/** The {@code stress} command. */
@Internal
@NullMarked
package dev.roost.console.stress;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
