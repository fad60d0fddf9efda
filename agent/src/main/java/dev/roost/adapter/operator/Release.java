package dev.roost.adapter.operator;

import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Returns recalled robots to service. */
record Release(List<String> robots) implements MissionChange {
  Release {
    robots = RobotIds.checked(robots);
  }

  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();
    Map<String, String> recalled = new HashMap<>(orders.recalled());
    for (String robot : robots) {
      if (recalled.remove(robot) != null) {
        draft.note(robot + " is released.");
      } else {
        String nearest = Spelling.suggest(robot, orders.recalled().keySet());
        draft.note(
            "%s is not recalled%s If it has been taken off the floor, --gone frees its places."
                .formatted(robot, nearest.isEmpty() ? "." : nearest));
      }
    }
    return draft.with(
        new FloorOrders(orders.closedPlaces(), orders.closedLanes(), recalled, orders.takenAway()));
  }

  @Override
  public boolean onlyLifts() {
    return true;
  }
}
