/** Plans the moves of the settle law from one view of the swarm. See docs/settle.md. */
@Internal
@NullMarked
package dev.roost.core.plan;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
