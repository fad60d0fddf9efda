/** Starts the Nav2 drive: a Python program among this package's resources. */
@Internal
@NullMarked
package dev.roost.adapter.drive.nav2;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
