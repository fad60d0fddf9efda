package dev.roost.operator;

import dev.roost.graph.NameList;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Orders and robots know places by name. If a new map gives a name to another spot, they follow the
 * name.
 */
final class MovedPlaces {
  /** Less is a correction of the drawing. */
  private static final double LEAST_METRES = 0.5;

  private final Mission before;
  private final Mission after;

  MovedPlaces(Mission before, Mission after) {
    this.before = before;
    this.after = after;
  }

  boolean hasMoved(String name) {
    return move(name).isPresent();
  }

  /** One for each order whose place has moved or has another name, and one for the robots. */
  List<String> warnings(SwarmState swarm) {
    List<String> warnings = new ArrayList<>();
    FloorOrders orders = before.orders();
    for (String place : new TreeSet<>(orders.closedPlaces())) {
      change(place).ifPresent(change -> warnings.add(closure("the closure of " + place, change)));
    }
    orders.closedLanes().stream()
        .sorted(Comparator.comparing(Object::toString))
        .forEach(
            lane ->
                change(lane.one())
                    .or(() -> change(lane.other()))
                    .ifPresent(
                        change ->
                            warnings.add(closure("the closure of the lane " + lane, change))));
    Map<String, String> recalled = new TreeMap<>(orders.recalled());
    recalled.forEach(
        (robot, site) ->
            change(site)
                .ifPresent(
                    change ->
                        warnings.add(
                            "the recall of %s no longer leads where it did: %s; give it again if that is wrong"
                                .formatted(robot, change))));
    List<String> underRobots =
        usedByRobots(swarm).stream().flatMap(name -> move(name).stream()).toList();
    if (!underRobots.isEmpty()) {
      warnings.add(
          "robots stand at or drive to places that have moved, and will take themselves to be there: "
              + NameList.of(underRobots)
              + "; if the names have slipped, deploy the earlier mission again");
    }
    return warnings;
  }

  private static String closure(String order, String change) {
    return "%s no longer shuts what it did: %s; robots may drive there until you close it again"
        .formatted(order, change);
  }

  private static Set<String> usedByRobots(SwarmState swarm) {
    Set<String> names = new TreeSet<>();
    swarm.sites().keySet().stream()
        .filter(site -> swarm.count(site).orElse(0) > 0)
        .forEach(names::add);
    swarm.present().stream()
        .map(RobotState::presence)
        .flatMap(robot -> Stream.of(robot.getSite(), robot.getOrigin(), robot.getNext()))
        .forEach(names::add);
    return names;
  }

  /** What has become of the name, and of its spot, if they have parted. */
  private Optional<String> change(String name) {
    Optional<String> move = move(name);
    if (move.isEmpty() && place(after, name).isPresent()) {
      return Optional.empty();
    }
    Optional<String> heir =
        place(before, name)
            .flatMap(this::nearestNow)
            .map(now -> "the spot that was called %s is now %s".formatted(name, now.name()));
    return move.map(moved -> moved + heir.map(now -> ", and " + now).orElse("")).or(() -> heir);
  }

  private Optional<String> move(String name) {
    Site was = place(before, name).orElse(null);
    Site is = place(after, name).orElse(null);
    if (was == null || is == null) {
      return Optional.empty();
    }
    if (!onOneLevel(was, is)) {
      return Optional.of(
          "%s has moved from level %s to %s".formatted(name, was.level(), is.level()));
    }
    double metres = metresBetween(was, is);
    return metres > LEAST_METRES
        ? Optional.of(String.format(Locale.ROOT, "%s has moved %.1f m", name, metres))
        : Optional.empty();
  }

  /** A place that lay there already, under the same name, is only a neighbour. */
  private Optional<Site> nearestNow(Site was) {
    return after.sites().stream()
        .filter(is -> onOneLevel(was, is) && metresBetween(was, is) <= LEAST_METRES)
        .filter(is -> place(before, is.name()).isEmpty() || hasMoved(is.name()))
        .min(Comparator.comparingDouble(is -> metresBetween(was, is)));
  }

  private static boolean onOneLevel(Site one, Site other) {
    return one.level() == null
        || other.level() == null
        || Objects.equals(one.level(), other.level());
  }

  /** Not a number if either has no position, which is then neither near nor far. */
  private static double metresBetween(Site one, Site other) {
    Site.Position from = one.position();
    Site.Position to = other.position();
    return from == null || to == null
        ? Double.NaN
        : Math.hypot(to.x() - from.x(), to.y() - from.y());
  }

  private static Optional<Site> place(Mission mission, String name) {
    int index = mission.graph().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(mission.sites().get(index));
  }
}
