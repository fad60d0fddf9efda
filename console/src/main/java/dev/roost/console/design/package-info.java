/** {@code roost check} and {@code roost synthesize}: judging and designing a mission's law. */
@Internal
@NullMarked
package dev.roost.console.design;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
