package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Laws;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces the mission with a file. Closures and recalls describe the floor and not the file, so
 * they stand for as long as the places that they name.
 *
 * @param force whether to drop sites even if robots may be there
 */
record Deployment(Mission file, boolean force, WatchedBrokers brokers) implements MissionChange {
  @Override
  public Mission apply(Draft draft) {
    Optional<Mission> inForce = inForce(draft);
    MovedPlaces moved = new MovedPlaces(inForce.orElse(file), file);
    Mission next =
        withOrders(keep(draft, inForce.map(Mission::orders).orElse(FloorOrders.NONE), moved));
    if (!force) {
      OccupiedSiteCheck.requireNoRobotStranded(next, draft.swarm());
    }
    moved.warnings(draft.swarm()).forEach(draft::warn);
    BorderCheck.warnings(next, draft.swarm(), brokers).forEach(draft::warn);
    return next;
  }

  @Override
  public boolean replacesMission() {
    return true;
  }

  /** Empty if the robots follow their own file, which no broker holds. */
  private static Optional<Mission> inForce(Draft draft) {
    if (draft.swarm().orders().getRevision() == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(draft.inForce());
    } catch (OrderConflictException | InputException unknown) {
      draft.warn(
          "the revision that the robots followed could not be read from a broker, so any closures"
              + " and recalls in it have ended; give them again if they are still wanted");
      return Optional.empty();
    }
  }

  /** The file's own orders, and those of the standing ones that still mean something. */
  private FloorOrders keep(Draft draft, FloorOrders standing, MovedPlaces moved) {
    SiteGraph map = file.graph();
    Set<String> places = new HashSet<>(file.orders().closedPlaces());
    for (String place : standing.closedPlaces()) {
      if (stands(
          draft, "The closure of " + place, map.indexOf(place) >= 0, moved.hasMoved(place))) {
        places.add(place);
      }
    }
    Set<Lane> lanes = new HashSet<>(file.orders().closedLanes());
    for (Lane lane : standing.closedLanes()) {
      boolean onMap = lane.edges(map).findAny().isPresent();
      boolean hasMoved = moved.hasMoved(lane.one()) || moved.hasMoved(lane.other());
      if (stands(draft, "The closure of the lane " + lane, onMap, hasMoved)) {
        lanes.add(lane);
      }
    }
    Map<String, String> recalled = new HashMap<>(file.orders().recalled());
    standing
        .recalled()
        .forEach(
            (robot, site) -> {
              boolean isSite =
                  map.indexOf(site) >= 0 && !file.sites().get(map.indexOf(site)).waypoint();
              if (!recalled.containsKey(robot)
                  && stands(
                      draft,
                      "The recall of " + robot + " to " + site,
                      isSite,
                      moved.hasMoved(site))) {
                recalled.put(robot, site);
              }
            });
    // Only the swarm can know who has been taken away, and it matters only where room is limited.
    boolean limitsRoom =
        !file.capacities().isEmpty() || file.sites().stream().anyMatch(site -> site.chargers() > 0);
    return new FloorOrders(places, lanes, recalled, limitsRoom ? standing.takenAway() : Map.of());
  }

  private static boolean stands(Draft draft, String order, boolean onMap, boolean hasMoved) {
    String ifOnMap = hasMoved ? " has moved with its name." : " still stands.";
    draft.note(order + (onMap ? ifOnMap : " has ended, since the map has changed."));
    return onMap;
  }

  private Mission withOrders(FloorOrders orders) {
    if (orders.equals(file.orders())) {
      return file;
    }
    try {
      Mission next = file.toBuilder().orders(orders).build();
      Laws.requireSuitable(next);
      return next;
    } catch (InputException unfit) {
      throw new InputException(
          "with the standing closures, which 'roost status' lists and 'roost open' ends, "
              + unfit.getMessage(),
          unfit);
    }
  }
}
