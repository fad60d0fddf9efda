/** What the commands that run a mission share: options, progress, Ctrl-C and the summary. */
@Internal
@NullMarked
package dev.roost.console.run;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
