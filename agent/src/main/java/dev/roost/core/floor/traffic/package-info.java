/** The keeper's decisions: routes, bookings, who makes way, and who gets a charger. */
@Internal
@NullMarked
package dev.roost.core.floor.traffic;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
