package dev.roost.console.operate;

import dev.roost.console.json.Json;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.BrokerState;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SiteAttendance;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code roost status} prints. The components' names are the keys of its JSON.
 *
 * @param targetKnown false if the robots follow a revision that neither a broker nor this machine
 *     holds
 * @param revisionOnBroker false if every broker has lost the robots' revision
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
    List<BrokerState> brokers,
    boolean revisionOnBroker,
    List<String> closedSites,
    List<List<String>> closedLanes,
    List<RecallRow> recalls,
    List<String> takenAway,
    int driving,
    List<HolderRow> silentHolders,
    int unnamedSilentRobots) {

  record HolderRow(
      String id, List<String> holds, @Nullable String chargerAt, List<String> waiting) {}

  record RecallRow(String id, String to) {}

  /** Null stands for unknown. The count includes the robots that are missing. */
  record SiteRow(
      String name,
      @Nullable Integer count,
      @Nullable Integer target,
      @Nullable String counter,
      @Nullable Double ageSeconds,
      boolean waypoint,
      @Nullable Integer missing,
      boolean closed,
      @Nullable Integer capacity,
      int atLeast,
      int chargers,
      @Nullable Integer there,
      @Nullable Integer coming) {}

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
      String version,
      String duty,
      @Nullable Integer chargePercent,
      @Nullable String waitsFor,
      @Nullable String recalledTo,
      boolean driving) {}

  /**
   * The mission file serves until a revision has been deployed.
   *
   * @param ownCopy the last revision from this machine, for when the brokers have lost it
   */
  static SwarmStatus of(Mission file, Optional<Revision> ownCopy, SwarmState state) {
    Optional<Mission> revised = state.mission(ownCopy);
    Mission mission = revised.orElse(file);
    long revision = state.orders().getRevision();
    boolean targetKnown = revision == 0 || revised.isPresent();
    FloorOrders orders = targetKnown ? mission.orders() : FloorOrders.NONE;
    int size = state.swarmSize();
    int[] target = state.targetCounts(mission, size);
    Map<String, SiteAttendance> attendance = SiteAttendance.all(state);
    List<SiteRow> sites =
        IntStream.range(0, target.length)
            .mapToObj(
                site ->
                    siteRow(
                        mission.sites().get(site),
                        targetKnown && size > 0 ? target[site] : null,
                        orders,
                        state,
                        attendance))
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
        state.robots().stream().map(robot -> robotRow(robot, orders)).toList(),
        state.brokers(),
        revision == 0 || state.mission().isPresent(),
        List.copyOf(orders.closedPlaces()),
        orders.closedLanes().stream().map(lane -> List.of(lane.one(), lane.other())).toList(),
        orders.recalled().entrySet().stream()
            .map(recall -> new RecallRow(recall.getKey(), recall.getValue()))
            .toList(),
        List.copyOf(orders.takenAway().keySet()),
        (int) state.travelling().stream().filter(RobotState::isDriving).count(),
        SilentHolder.all(state, mission).stream()
            .map(
                each ->
                    new HolderRow(
                        each.id(), each.holds(), each.charger().orElse(null), each.waiting()))
            .toList(),
        state.ledger().unnamed());
  }

  String toJson() {
    return Json.PRINTED.toJson(this);
  }

  private static SiteRow siteRow(
      Site place,
      @Nullable Integer target,
      FloorOrders orders,
      SwarmState state,
      Map<String, SiteAttendance> attendance) {
    Optional<SiteState> site =
        Optional.ofNullable(state.sites().get(place.name()))
            .filter(heard -> heard.isFresh() && !place.waypoint());
    Integer uncounted = place.waypoint() ? 0 : null;
    Optional<SiteAttendance> split = site.map(unused -> attendance.get(place.name()));
    return new SiteRow(
        place.name(),
        site.map(heard -> heard.census().getCount()).orElse(uncounted),
        target,
        site.map(SiteState::counter).orElse(null),
        site.map(heard -> rounded(heard.ageSeconds())).orElse(null),
        place.waypoint(),
        site.map(heard -> heard.census().getMissing()).orElse(uncounted),
        orders.closedPlaces().contains(place.name()),
        place.capacity() == Site.UNLIMITED ? null : place.capacity(),
        place.atLeast(),
        place.chargers(),
        split.map(SiteAttendance::there).orElse(uncounted),
        split.map(SiteAttendance::coming).orElse(uncounted));
  }

  private static RobotRow robotRow(RobotState robot, FloorOrders orders) {
    Presence presence = robot.presence();
    return new RobotRow(
        robot.id(),
        presence.getSite(),
        robot.isTravelling() ? presence.getOrigin() : null,
        robot.isPresent(),
        robot.isCounted(),
        rounded(robot.lastSeenSeconds()),
        presence.getOrders().getRevision(),
        presence.getOrders().getPaused(),
        presence.getMoves(),
        presence.getAlertsList().stream().map(RobotText::of).toList(),
        robot.alerts(RobotText::of),
        robot.version(),
        RobotText.of(robot.duty()),
        robot.charge().isPresent() ? robot.charge().getAsInt() : null,
        robot.waitsFor().orElse(null),
        orders.recalled().get(robot.id()),
        robot.isPresent() && robot.isDriving());
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 100) / 100.0;
  }
}
