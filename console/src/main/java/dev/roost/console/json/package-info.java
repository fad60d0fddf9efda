/** How the console spells JSON. */
@Internal
@NullMarked
package dev.roost.console.json;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
