package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Alert;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A robot at a site that its mission lacks has no edge to leave by. */
final class OccupiedSiteCheck {
  private OccupiedSiteCheck() {}

  /** Refuses a mission that drops a site where robots are, or where they may be. */
  static void requireNoRobotStranded(Mission next, SwarmState state) {
    refuse(
        next,
        Stream.concat(counted(state), claimed(state, robot -> !robot.getOutOfService())),
        "where robots are",
        "first deploy it with those sites at target 0, and drop them once they are empty");
    refuse(
        next,
        claimed(state, Presence::getOutOfService),
        "where robots stand out of service",
        "move those robots first");
    if (state.isAlive()) {
      refuse(
          next,
          state.mission().stream()
              .flatMap(mission -> mission.sites().stream())
              .filter(site -> !site.waypoint() && state.count(site.name()).isEmpty())
              .map(Site::name),
          "that have no census, so robots may be there",
          "keep them at target 0 until their zone's broker can be reached");
    }
  }

  private static Stream<String> counted(SwarmState state) {
    return state.sites().keySet().stream().filter(site -> state.count(site).orElse(0) > 0);
  }

  /** A failed move ends at its origin. A robot that is off the map already has nothing to lose. */
  private static Stream<String> claimed(SwarmState state, Predicate<Presence> which) {
    return state.present().stream()
        .map(RobotState::presence)
        .filter(robot -> which.test(robot) && !robot.getAlertsList().contains(Alert.ALERT_OFF_MAP))
        .flatMap(robot -> Stream.of(robot.getSite(), robot.getOrigin()))
        .filter(site -> !site.isEmpty());
  }

  private static void refuse(Mission next, Stream<String> sites, String which, String fix) {
    List<String> dropped =
        sites.filter(site -> next.graph().indexOf(site) < 0).distinct().sorted().toList();
    if (!dropped.isEmpty()) {
      throw new InputException(
          "the mission drops sites %s: %s; %s. Or add --force, which leaves any robot there off the map"
              .formatted(which, String.join(", ", dropped), fix));
    }
  }
}
