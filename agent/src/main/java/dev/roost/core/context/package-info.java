/** What every part of an agent may consult. */
@Internal
@NullMarked
package dev.roost.core.context;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
