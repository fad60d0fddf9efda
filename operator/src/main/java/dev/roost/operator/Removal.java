package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says that silent or broken robots have been taken off the floor, so that their places are free.
 */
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
    List<String> sound =
        draft.swarm().present().stream()
            .filter(robot -> !robot.presence().getCanBeTakenAway())
            .map(RobotState::id)
            .toList();
    Map<String, String> recalled = new HashMap<>(orders.recalled());
    Map<String, Long> takenAway = new HashMap<>(orders.takenAway());
    for (String robot : robots) {
      if (sound.contains(robot)) {
        throw new InputException(
            "the robot %s is still heard, so it keeps its places; switch it off and take it off the floor first"
                .formatted(Spelling.quote(robot)));
      }
      if (takenAway.getOrDefault(robot, 0L) >= draft.number()) {
        throw new InputException(
            "the mission's 'taken_away' gives %s a revision that is yet to come; deploy the mission without it"
                .formatted(Spelling.quote(robot)));
      }
      note(draft, robot);
      recalled.remove(robot);
      takenAway.put(robot, draft.number());
    }
    return draft.with(
        new FloorOrders(orders.closedPlaces(), orders.closedLanes(), recalled, newest(takenAway)));
  }

  /** The robots that can be meant, as far as their ids are known. */
  static Set<String> knownIds(SwarmState swarm, Mission mission) {
    Set<String> ids = new TreeSet<>(mission.orders().recalled().keySet());
    swarm.ledger().silent().forEach(holding -> ids.add(holding.getRobot()));
    swarm.robots().stream()
        .filter(robot -> !robot.isPresent() || robot.presence().getCanBeTakenAway())
        .forEach(r -> ids.add(r.id()));
    swarm.present().stream()
        .flatMap(robot -> robot.presence().getAlertSubjectsList().stream())
        .filter(about -> about.getAlert() == Alert.ALERT_ROOM_UNKNOWN)
        .flatMap(about -> Stream.of(about.getSubject().split(", | and \\d+ more$", -1)))
        .filter(id -> !id.isEmpty())
        .forEach(ids::add);
    return ids;
  }

  private static void note(Draft draft, String robot) {
    Mission mission = draft.inForce();
    LedgerState ledger = draft.swarm().ledger();
    Set<String> known = knownIds(draft.swarm(), mission);
    if (known.contains(robot) || RemovalCheck.isPossible(draft.swarm())) {
      draft.note(robot + " is off the floor, and its places are free.");
    } else if (mission.needsLedger() && (!ledger.keeperHeard() || ledger.unnamed() > 0)) {
      draft.note(robot + " is noted as off the floor.");
      draft.warn(
          "too few robots answer, so the id %s could not be checked. If robots go on waiting, compare it with the alerts in 'roost status'"
              .formatted(Spelling.quote(robot)));
    } else if (mission.orders().takenAway().containsKey(robot)) {
      draft.note(robot + " was released before, and holds no place.");
    } else if (known.isEmpty()) {
      // The ledger forgets a stopped robot that holds nothing, and scripts release such robots too.
      draft.warn(
          "no silent robot holds a place, so nothing was freed for "
              + Spelling.quote(robot)
              + "; check the id if you expected more");
    } else {
      String nearest = Spelling.suggest(robot, known);
      throw new InputException(
          "no silent robot %s holds a place or is recalled, so there is nothing to release%s"
              .formatted(
                  Spelling.quote(robot),
                  nearest.isEmpty() ? "; 'roost status' lists those that do" : nearest));
    }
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
