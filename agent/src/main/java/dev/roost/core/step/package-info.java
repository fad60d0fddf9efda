/** What an agent is started with, and all that goes into and comes out of its steps. */
@Internal
@NullMarked
package dev.roost.core.step;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
