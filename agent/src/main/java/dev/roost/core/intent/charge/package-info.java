/**
 * The battery's wish: when the robot should go to a charger, to which, and when it should leave.
 */
@Internal
@NullMarked
package dev.roost.core.intent.charge;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
