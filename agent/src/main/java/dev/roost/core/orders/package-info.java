/** The operator's orders: the mission in force, the pause, and how both reach every robot. */
@Internal
@NullMarked
package dev.roost.core.orders;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
