/** The drive for the user's own program, which speaks JSON lines. See docs/drives.md. */
@Internal
@NullMarked
package dev.roost.adapter.drive.process;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
