/** Commands that show a running swarm and give it orders. */
@Internal
@NullMarked
package dev.roost.console.operate;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
