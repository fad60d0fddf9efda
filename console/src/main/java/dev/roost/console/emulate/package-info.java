/** The {@code emulate} command. */
@Internal
@NullMarked
package dev.roost.console.emulate;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
