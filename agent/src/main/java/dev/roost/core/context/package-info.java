/** What every part of an agent may consult: its identity, its mission and its link. */
@Internal
@NullMarked
package dev.roost.core.context;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
