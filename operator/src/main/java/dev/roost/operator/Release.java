package dev.roost.operator;

import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import java.util.List;

/** Returns recalled robots to service. */
record Release(List<String> robots) implements MissionChange {
  Release {
    robots = RobotIds.checked(robots);
  }

  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();

    for (String robot : robots) {
      if (orders.recalled().containsKey(robot)) {
        draft.note(robot + " is released.");
      } else {
        String nearest = Spelling.suggest(robot, orders.recalled().keySet());
        draft.note(
            "%s is not recalled%s If it has been taken off the floor, --gone frees its places."
                .formatted(robot, nearest.isEmpty() ? "." : nearest));
      }
    }
    return draft.with(orders.withReleased(robots));
  }

  @Override
  public boolean onlyLifts() {
    return true;
  }
}
