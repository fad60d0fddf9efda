/** Runs a log through the agent core again, and explains its decisions. */
@Internal
@NullMarked
package dev.roost.console.logs.replay;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
