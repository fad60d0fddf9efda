/** Where the robot may be. It alone commands the drive, and it does not know why the robot goes. */
@Internal
@NullMarked
package dev.roost.core.body;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
