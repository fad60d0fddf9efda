/** Reads log files, sound or damaged, in little memory. */
@Internal
@NullMarked
package dev.roost.console.logs.read;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
