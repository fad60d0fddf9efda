/** The {@code roost log} commands. */
@Internal
@NullMarked
package dev.roost.console.logs;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
