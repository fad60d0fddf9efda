package dev.roost.adapter.operator;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.stream.Stream;

/** A robot at a site that its mission lacks has no edge to leave by. */
final class OccupiedSiteCheck {
  private OccupiedSiteCheck() {}

  /** Refuses a mission that drops a site where robots are, or where they may be. */
  static void requireNoRobotStranded(Mission next, SwarmState state) {
    List<String> occupied = dropped(next, Stream.concat(counted(state), claimed(state)));
    if (!occupied.isEmpty()) {
      throw new InputException(
          "the mission drops sites where robots are: "
              + String.join(", ", occupied)
              + "; first deploy it with those sites at target 0, and drop them once they are empty");
    }
    Stream<String> current = state.mission().stream().flatMap(m -> m.graph().sites().stream());
    List<String> unknown = dropped(next, current.filter(site -> state.count(site).isEmpty()));
    if (state.isAlive() && !unknown.isEmpty()) {
      throw new InputException(
          "the mission drops sites that have no census, so robots may be there: "
              + String.join(", ", unknown)
              + "; keep them at target 0 until their zone's broker can be reached");
    }
  }

  private static Stream<String> counted(SwarmState state) {
    return state.sites().keySet().stream().filter(site -> state.count(site).orElse(0) > 0);
  }

  /** A failed move ends at its origin. Robots that could not leave anyway do not count. */
  private static Stream<String> claimed(SwarmState state) {
    return state.present().stream()
        .map(RobotState::presence)
        .filter(OccupiedSiteCheck::canLeave)
        .flatMap(robot -> Stream.of(robot.getSite(), robot.getOrigin()))
        .filter(site -> !site.isEmpty());
  }

  private static boolean canLeave(Presence robot) {
    return !robot.getOutOfService() && !robot.getAlertsList().contains(Alert.ALERT_OFF_MAP);
  }

  private static List<String> dropped(Mission next, Stream<String> sites) {
    return sites.filter(site -> next.graph().indexOf(site) < 0).distinct().sorted().toList();
  }
}
