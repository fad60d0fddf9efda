/** The scripts and styles that the report and the monitor share. */
@Internal
@NullMarked
package dev.roost.console.page;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
