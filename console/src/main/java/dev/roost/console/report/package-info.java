/** Turns the events of a run, simulated or real, into tables and one self-contained page. */
@Internal
@NullMarked
package dev.roost.console.report;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
