/** What the swarm has found out about lanes on which moves fail. */
@Internal
@NullMarked
package dev.roost.core.lanes;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
