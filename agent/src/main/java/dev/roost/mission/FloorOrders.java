package dev.roost.mission;

import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The operator's standing orders about the floor. They travel in the mission, so they are signed,
 * saved and logged as any revision is.
 *
 * @param closedPlaces sites and waypoints that robots leave, and do not enter
 * @param recalled the site that each robot is to wait at, out of service, by the robot's id
 * @param takenAway for each robot that has been taken off the floor, the number of the revision
 *     that said so. Its places are free, unless it has been heard under that revision.
 */
public record FloorOrders(
    Set<String> closedPlaces,
    Set<Lane> closedLanes,
    Map<String, String> recalled,
    Map<String, Long> takenAway) {
  public static final FloorOrders NONE = new FloorOrders(Set.of(), Set.of(), Map.of(), Map.of());

  public FloorOrders {
    closedPlaces = Collections.unmodifiableSet(new TreeSet<>(closedPlaces));
    Set<Lane> lanes = new TreeSet<>(Comparator.comparing(Lane::one).thenComparing(Lane::other));
    lanes.addAll(closedLanes);
    closedLanes = Collections.unmodifiableSet(lanes);
    recalled = Collections.unmodifiableMap(new TreeMap<>(recalled));
    takenAway = Collections.unmodifiableMap(new TreeMap<>(takenAway));
  }

  public boolean closesAnything() {
    return !closedPlaces.isEmpty() || !closedLanes.isEmpty();
  }

  /** Closes or opens one place, or the lane between two. */
  public FloorOrders withClosed(List<String> ends, boolean closed) {
    return ends.size() == 1
        ? new FloorOrders(with(closedPlaces, ends.get(0), closed), closedLanes, recalled, takenAway)
        : new FloorOrders(
            closedPlaces,
            with(closedLanes, new Lane(ends.get(0), ends.get(1)), closed),
            recalled,
            takenAway);
  }

  private static <T> Set<T> with(Set<T> set, T item, boolean included) {
    Set<T> changed = new HashSet<>(set);
    changed.remove(item);
    if (included) {
      changed.add(item);
    }
    return changed;
  }

  public FloorOrders withRecalled(List<String> robots, String site) {
    Map<String, String> changed = new HashMap<>(recalled);
    robots.forEach(robot -> changed.put(robot, site));
    return new FloorOrders(closedPlaces, closedLanes, changed, takenAway);
  }

  public FloorOrders withReleased(List<String> robots) {
    Map<String, String> changed = new HashMap<>(recalled);
    robots.forEach(changed::remove);
    return new FloorOrders(closedPlaces, closedLanes, changed, takenAway);
  }

  /** The edges of the closed lanes, and those that lead into a closed place. */
  BitSet closedEdges(SiteGraph map) {
    BitSet closed = new BitSet();
    closedLanes.forEach(lane -> lane.edges(map).forEach(closed::set));
    closedPlaces.stream()
        .mapToInt(map::indexOf)
        .filter(place -> place >= 0)
        .flatMap(place -> Arrays.stream(map.edgesIn(place)))
        .forEach(closed::set);
    return closed;
  }
}
