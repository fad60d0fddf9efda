package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.Collections;
import java.util.List;

/** Takes robots out of service, and sends them to a site. */
record Recall(List<String> robots, String site) implements MissionChange {
  Recall {
    robots = RobotIds.checked(robots);
  }

  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();
    Site goal = draft.place(site);
    String quoted = Spelling.quote(goal.name());
    if (goal.waypoint()) {
      throw new InputException("robots only pass the waypoint " + quoted + "; recall to a site");
    }
    if (orders.closedPlaces().contains(goal.name())) {
      throw new InputException(quoted + " is closed; open it first, or recall to another site");
    }
    List<String> heard = RobotIds.heard(draft.swarm());
    FloorOrders next = orders.withRecalled(robots, goal.name());
    for (String robot : robots) {
      boolean news = !goal.name().equals(orders.recalled().get(robot));
      draft.note(
          "%s %s recalled to %s.".formatted(robot, news ? "is" : "was already", goal.name()));
      if (!heard.contains(robot)) {
        draft.warn(
            "the robot %s was not heard, and will follow the recall when it is back%s"
                .formatted(Spelling.quote(robot), Spelling.suggest(robot, heard)));
      }
    }
    int coming = Collections.frequency(next.recalled().values(), goal.name());
    if (coming > goal.capacity()) {
      draft.warn(
          "%d robots are recalled to %s, which holds %d; the others will wait for room"
              .formatted(coming, quoted, goal.capacity()));
    }
    return draft.with(next);
  }
}
