/** The operator's end of the protocol: watches a swarm through its brokers, and issues orders. */
@Internal
@NullMarked
package dev.roost.operator;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
