package dev.roost.console.report;

import dev.roost.mission.FloorOrders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Puts into words what a revision has changed of the operator's orders about the floor. */
final class OrderChanges {
  private OrderChanges() {}

  static List<String> between(FloorOrders before, FloorOrders after) {
    List<String> changes = new ArrayList<>();
    added(before.closedPlaces(), after.closedPlaces())
        .forEach(place -> changes.add(place + " is closed"));
    added(after.closedPlaces(), before.closedPlaces())
        .forEach(place -> changes.add(place + " is opened"));
    added(before.closedLanes(), after.closedLanes())
        .forEach(lane -> changes.add("the lane " + lane + " is closed"));
    added(after.closedLanes(), before.closedLanes())
        .forEach(lane -> changes.add("the lane " + lane + " is opened"));
    added(before.recalled().entrySet(), after.recalled().entrySet())
        .forEach(recall -> changes.add(recall.getKey() + " is recalled to " + recall.getValue()));
    List<String> takenAway =
        added(before.takenAway().entrySet(), after.takenAway().entrySet())
            .map(Map.Entry::getKey)
            .toList();
    takenAway.forEach(robot -> changes.add(robot + " is taken off the floor"));
    added(after.recalled().keySet(), before.recalled().keySet())
        .filter(robot -> !takenAway.contains(robot))
        .forEach(robot -> changes.add(robot + " is released"));
    return changes;
  }

  private static <T> Stream<T> added(Set<T> before, Set<T> after) {
    return after.stream().filter(each -> !before.contains(each));
  }
}
