/**
 * How robots elect counters, count their sites and learn the swarm's size. See docs/protocol.md.
 */
@Internal
@NullMarked
package dev.roost.core.census;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
