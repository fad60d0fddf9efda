/** Checks, before anything runs, that a floor has the room and the chargers for its robots. */
@Internal
@NullMarked
package dev.roost.floorcheck;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
