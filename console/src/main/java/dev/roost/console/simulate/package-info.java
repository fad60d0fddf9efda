/** The commands that run missions in virtual time. */
@Internal
@NullMarked
package dev.roost.console.simulate;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
