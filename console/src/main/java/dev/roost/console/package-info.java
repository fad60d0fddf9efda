/** The {@code roost} command. Each family of subcommands has a package below this one. */
@Internal
@NullMarked
package dev.roost.console;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
