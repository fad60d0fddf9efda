/** The drive for a microcontroller on a serial line. See firmware-notes/protocol.md. */
@Internal
@NullMarked
package dev.roost.adapter.drive.serial;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
