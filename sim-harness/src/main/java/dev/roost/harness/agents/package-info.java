/** The real agent core on a virtual clock, broker and drive. One seed gives one run. */
@Internal
@NullMarked
package dev.roost.harness.agents;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
