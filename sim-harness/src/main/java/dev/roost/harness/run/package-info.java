/** What every model takes and gives: a run's settings, its events and its result. */
@Internal
@NullMarked
package dev.roost.harness.run;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
