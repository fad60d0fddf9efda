/**
 * Picks the one goal from ranked wishes. It knows how far places are, but no ways and no grants.
 */
@Internal
@NullMarked
package dev.roost.core.intent;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
