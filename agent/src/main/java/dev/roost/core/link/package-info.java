/**
 * The robot's connection to the swarm: whether it is heard, how well, and whether its id is its
 * own.
 */
@Internal
@NullMarked
package dev.roost.core.link;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
