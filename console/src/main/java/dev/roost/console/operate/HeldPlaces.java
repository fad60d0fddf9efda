package dev.roost.console.operate;

import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Alert;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a silent robot keeps others out of. It is the cause of their waiting, so {@code status} and
 * the monitor tell of it first.
 *
 * @param robot null for the robots that fell silent before their ids could be heard
 * @param places by the names that robots wait for. Without an id, those at which robots are stuck.
 * @param waiting the robots that wait for them
 * @param cause one sentence
 */
public record HeldPlaces(
    @Nullable String robot, List<String> places, List<String> waiting, String cause) {
  private static final int MAX_NAMES = 3;

  /** Those for which the most robots wait come first. */
  public static List<HeldPlaces> all(SwarmState swarm, Mission mission) {
    List<HeldPlaces> all = new ArrayList<>();
    for (SilentHolder holder : SilentHolder.all(swarm, mission)) {
      String cause =
          "%s is silent and holds %s%s"
              .formatted(
                  holder.id(),
                  Spelling.some(holder.everything(), MAX_NAMES),
                  queue(holder.waiting()));
      all.add(new HeldPlaces(holder.id(), holder.holds(), holder.waiting(), cause));
    }
    if (swarm.ledger().unnamed() > 0) {
      all.add(ofUnnamed(swarm, all));
    }
    all.sort(Comparator.comparingInt(held -> -held.waiting().size()));
    return all;
  }

  private static HeldPlaces ofUnnamed(SwarmState swarm, List<HeldPlaces> named) {
    List<String> places =
        swarm.present().stream()
            .filter(robot -> robot.presence().getAlertsList().contains(Alert.ALERT_STUCK))
            .flatMap(robot -> robot.waitsFor().stream())
            .distinct()
            .filter(place -> named.stream().noneMatch(held -> held.places().contains(place)))
            .sorted()
            .toList();
    List<String> waiting =
        swarm.present().stream()
            .filter(robot -> robot.waitsFor().filter(places::contains).isPresent())
            .map(RobotState::id)
            .toList();
    int robots = swarm.ledger().unnamed();
    String cause =
        "%s silent, and may hold %s%s"
            .formatted(
                robots == 1 ? "A robot of unknown id is" : robots + " robots of unknown id are",
                places.isEmpty() ? "a place" : Spelling.some(places, MAX_NAMES),
                queue(waiting));
    return new HeldPlaces(null, places, waiting, cause);
  }

  private static String queue(List<String> waiting) {
    return switch (waiting.size()) {
      case 0 -> "";
      case 1 -> ", for which 1 robot waits";
      default -> ", for which " + waiting.size() + " robots wait";
    };
  }

  /** Whether a robot that waits for this is kept waiting by the silent one. */
  public static boolean explain(List<HeldPlaces> all, String waitedFor) {
    return all.stream().anyMatch(held -> held.places().contains(waitedFor));
  }

  /** What must be done before the robot may be released. */
  public String remedy() {
    return robot == null
        ? "Find it; a stuck robot's log has its id. Switch it on, or carry it off the floor and release it."
        : "Switch it on, or carry it off the floor and release it.";
  }
}
