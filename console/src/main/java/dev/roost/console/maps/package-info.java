/**
 * Makes missions: {@code roost init} from a shape, {@code roost import} from another tool's map.
 * Each format's reader fills a {@link dev.roost.console.maps.RouteMap}, and one conversion serves
 * them all.
 */
@Internal
@NullMarked
package dev.roost.console.maps;

import dev.roost.Internal;
import org.jspecify.annotations.NullMarked;
