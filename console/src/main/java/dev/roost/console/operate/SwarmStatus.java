package dev.roost.console.operate;

import dev.roost.adapter.operator.BrokerState;
import dev.roost.adapter.operator.RobotState;
import dev.roost.adapter.operator.SiteState;
import dev.roost.adapter.operator.SwarmState;
import dev.roost.console.json.Json;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code roost status} prints. The components' names are the keys of its JSON.
 *
 * @param targetKnown false if the robots follow a revision that no broker holds any more
 * @param size as the counters have learned it; 0 while unknown
 */
record SwarmStatus(
    String swarm,
    long revision,
    boolean targetKnown,
    boolean paused,
    boolean settled,
    int size,
    int travelling,
    List<SiteRow> sites,
    List<RobotRow> robots,
    List<BrokerState> brokers) {

  /** Null stands for unknown. The count includes the robots that are missing. */
  record SiteRow(
      String name,
      @Nullable Integer count,
      @Nullable Integer target,
      @Nullable String counter,
      @Nullable Double ageSeconds,
      boolean waypoint,
      @Nullable Integer missing) {}

  /** A travelling robot has its destination for a site. */
  record RobotRow(
      String id,
      String site,
      @Nullable String travellingFrom,
      boolean present,
      boolean inService,
      double lastSeenSeconds,
      long revision,
      boolean paused,
      long moves,
      List<String> alerts,
      List<String> alertDetails,
      String version) {}

  /** The mission file serves until a revision has been deployed. */
  static SwarmStatus of(Mission file, SwarmState state) {
    Mission mission = state.mission().orElse(file);
    long revision = state.orders().getRevision();
    boolean targetKnown = revision == 0 || state.mission().isPresent();
    int size = state.swarmSize();
    int[] target = mission.targetCounts(size);
    List<SiteRow> sites =
        IntStream.range(0, target.length)
            .mapToObj(
                site ->
                    siteRow(
                        mission.sites().get(site),
                        targetKnown && size > 0 ? target[site] : null,
                        state))
            .toList();
    int travelling = state.travelling().size();
    boolean onTarget =
        sites.stream().allMatch(s -> s.count() != null && s.count().equals(s.target()));
    return new SwarmStatus(
        file.name(),
        revision,
        targetKnown,
        state.paused(),
        onTarget && travelling == 0,
        size,
        travelling,
        sites,
        state.robots().stream().map(SwarmStatus::robotRow).toList(),
        state.brokers());
  }

  String toJson() {
    return Json.PRINTED.toJson(this);
  }

  private static SiteRow siteRow(Site place, @Nullable Integer target, SwarmState state) {
    String name = place.name();
    if (place.waypoint()) {
      return new SiteRow(name, 0, target, null, null, true, 0);
    }
    SiteState site = state.sites().get(name);
    return site == null || !site.isFresh()
        ? new SiteRow(name, null, target, null, null, false, null)
        : new SiteRow(
            name,
            site.census().getCount(),
            target,
            site.counter(),
            rounded(site.ageSeconds()),
            false,
            site.census().getMissing());
  }

  private static RobotRow robotRow(RobotState robot) {
    Presence presence = robot.presence();
    return new RobotRow(
        robot.id(),
        presence.getSite(),
        robot.isTravelling() ? presence.getOrigin() : null,
        robot.isPresent(),
        !presence.getOutOfService(),
        rounded(robot.lastSeenSeconds()),
        presence.getOrders().getRevision(),
        presence.getOrders().getPaused(),
        presence.getMoves(),
        presence.getAlertsList().stream().map(RobotText::of).toList(),
        robot.alerts(RobotText::of),
        robot.version());
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 100) / 100.0;
  }
}
