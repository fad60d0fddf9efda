package dev.roost.operator;

import static java.util.stream.Collectors.joining;

import dev.roost.InputException;
import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A robot that cannot read a revision would refuse it, and hold while the others go on. */
final class ReadableMissionCheck {
  private static final int MOST_NAMED = 8;

  private ReadableMissionCheck() {}

  /** Refuses a mission that a robot which has been heard could not read. */
  static void requireAllCanRead(Mission next, SwarmState state) {
    Map<Integer, List<RobotState>> byEdition =
        state.present().stream()
            .collect(Collectors.groupingBy(robot -> robot.presence().getMissionKeys()));
    byEdition.forEach(
        (edition, robots) -> {
          List<String> keys = MissionKeys.unknownTo(edition, next);
          if (!keys.isEmpty()) {
            throw new InputException(
                "the mission uses %s, which Roost %s on %s cannot read; upgrade %s first, or leave that out"
                    .formatted(
                        keys.stream().map(ReadableMissionCheck::inWords).collect(joining(", ")),
                        robots.get(0).version(),
                        names(robots),
                        robots.size() == 1 ? "that robot" : "those robots"));
          }
        });
  }

  /** Commands write this key, so their user may never have seen it. */
  private static String inWords(String key) {
    return key.equals("orders") ? "closures or recalls ('orders')" : key;
  }

  private static String names(List<RobotState> robots) {
    return Spelling.some(
        robots.stream().map(robot -> Spelling.quote(robot.id())).toList(), MOST_NAMED);
  }
}
