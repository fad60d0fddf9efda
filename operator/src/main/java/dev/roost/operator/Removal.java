package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says that silent robots have been taken off the floor, so that their places are free. */
record Removal(List<String> robots) implements MissionChange {
  /** Every revision carries the list, and the oldest entries have long done their work. */
  static final int MOST_KEPT = 256;

  Removal {
    robots = RobotIds.checked(robots);
    if (robots.size() > MOST_KEPT) {
      throw new InputException("name at most " + MOST_KEPT + " robots at a time");
    }
  }

  @Override
  public Mission apply(Draft draft) {
    FloorOrders orders = draft.inForce().orders();
    List<String> heard = RobotIds.heard(draft.swarm());
    Map<String, String> recalled = new HashMap<>(orders.recalled());
    Map<String, Long> takenAway = new HashMap<>(orders.takenAway());
    for (String robot : robots) {
      if (heard.contains(robot)) {
        throw new InputException(
            "the robot %s is still heard, so it keeps its places; switch it off and take it off the floor first"
                .formatted(Spelling.quote(robot)));
      }
      if (takenAway.getOrDefault(robot, 0L) >= draft.number()) {
        throw new InputException(
            "the mission's 'taken_away' gives %s a revision that is yet to come; deploy the mission without it"
                .formatted(Spelling.quote(robot)));
      }
      recalled.remove(robot);
      takenAway.put(robot, draft.number());
      draft.note(robot + " is off the floor, and its places are free.");
    }
    return draft.with(
        new FloorOrders(orders.closedPlaces(), orders.closedLanes(), recalled, newest(takenAway)));
  }

  private static Map<String, Long> newest(Map<String, Long> takenAway) {
    return takenAway.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MOST_KEPT)
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
