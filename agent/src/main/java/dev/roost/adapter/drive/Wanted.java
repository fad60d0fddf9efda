package dev.roost.adapter.drive;

import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a device should be doing.
 *
 * @param trip changes whenever the robot must give up what it was doing. Within one trip the route
 *     only grows or shrinks, and the robot may finish an edge that is no longer on it.
 * @param route the moves that are left; empty if the robot should stand
 * @param charger the site at which it should charge
 */
public record Wanted(long trip, List<Move> route, @Nullable Site charger) {
  /** For a device that takes one move at a time. */
  public Wanted firstMoveOnly() {
    return new Wanted(trip, route.subList(0, Math.min(1, route.size())), charger);
  }
}
