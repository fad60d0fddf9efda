package dev.roost.operator;

import dev.roost.core.floor.traffic.Footprint;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Control;
import dev.roost.proto.Holding;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * All that a watch has heard of a swarm, at one instant.
 *
 * @param robots in order of id, with those that were lost in the last minutes or are still in the
 *     ledger, unless they have been taken off the floor
 * @param revision the newest on the operator's topic
 * @param deployed that revision's mission, if this version of Roost can read it
 * @param control the newest on the operator's topic
 * @param dropped messages that were malformed or had no place in the protocol
 */
public record SwarmState(
    List<BrokerState> brokers,
    Map<String, SiteState> sites,
    List<RobotState> robots,
    Optional<Revision> revision,
    Optional<Mission> deployed,
    Optional<Control> control,
    LedgerState ledger,
    long messages,
    long dropped) {

  public List<RobotState> present() {
    return robots.stream().filter(RobotState::isPresent).toList();
  }

  public List<RobotState> travelling() {
    return robots.stream().filter(robot -> robot.isPresent() && robot.isTravelling()).toList();
  }

  /** The holdings of silent robots, but for those that the operator has released. */
  List<Holding> silentHoldings(Mission mission) {
    Map<String, Long> takenAway = mission.orders().takenAway();
    return ledger.silent().stream()
        .filter(holding -> takenAway.getOrDefault(holding.getRobot(), 0L) <= holding.getTakenAway())
        .toList();
  }

  /** Whether any robot is talking, here or beyond a bridge. */
  public boolean isAlive() {
    return followedOrders().findAny().isPresent();
  }

  /** Empty without a fresh census: unknown is not zero. */
  public OptionalInt count(String site) {
    SiteState state = sites.get(site);
    return state != null && state.isFresh()
        ? OptionalInt.of(state.census().getCount())
        : OptionalInt.empty();
  }

  /** Nobody counts a waypoint, and nobody rests there. */
  public OptionalInt count(Site place) {
    return place.waypoint() ? OptionalInt.of(0) : count(place.name());
  }

  /** The size that the counters have learned, the largest if they differ, or 0. */
  public int swarmSize() {
    return freshSites().mapToInt(site -> site.census().getSwarmSize()).max().orElse(0);
  }

  /**
   * The target that so many robots in service work towards. Robots that are lost, out of service or
   * recalled take up room without counting.
   */
  public int[] targetCounts(Mission mission, int inService) {
    int[] taken = new int[mission.capacities().size()];
    for (RobotState robot : present()) {
      String recalledTo = mission.orders().recalled().get(robot.id());
      String rest = robot.isCounted() ? recalledTo : robot.presence().getSite();
      int place = rest == null ? -1 : mission.graph().indexOf(rest);
      if (place >= 0) {
        Arrays.stream(mission.capacities().ofPlace(place)).forEach(limit -> taken[limit]++);
      }
    }
    silentHoldings(mission).stream()
        .filter(Holding::getLost)
        .flatMap(holding -> Footprint.of(holding, mission).limits().stream())
        .forEach(limit -> taken[limit]++);
    return mission.targetCounts(inService, site -> true, limit -> taken[limit]);
  }

  /** The newest revision and the newest control, whether a broker or a robot holds them. */
  public Orders orders() {
    List<Orders> all = Stream.concat(Stream.of(publishedOrders()), followedOrders()).toList();
    Orders byRevision = all.stream().max(OrderKind.REVISION.rank()).orElseThrow();
    Orders byEpoch =
        all.stream()
            .max(Comparator.comparing(Orders::getEpoch).thenComparing(Orders::getPaused))
            .orElseThrow();
    return byRevision.toBuilder()
        .setEpoch(byEpoch.getEpoch())
        .setPaused(byEpoch.getPaused())
        .build();
  }

  public boolean paused() {
    return orders().getPaused();
  }

  /** The deployed mission, unless the robots follow a newer one than any broker holds. */
  public Optional<Mission> mission() {
    return deployed.filter(
        unused -> OrderPrecedence.compareRevisions(publishedOrders(), orders()) == 0);
  }

  /** The same, or else the mission of a revision from elsewhere, if the robots follow that. */
  public Optional<Mission> mission(Optional<Revision> copy) {
    return mission()
        .or(
            () ->
                copy.filter(revision -> MissionInForce.isSame(revision, orders()))
                    .flatMap(MissionInForce::read));
  }

  /** The numbers on the operator's topics alone. */
  public Orders publishedOrders() {
    return OrderPrecedence.summarize(
        revision.orElse(Revision.getDefaultInstance()),
        control.orElse(Control.getDefaultInstance()));
  }

  /** What each robot and each census says that it follows. */
  Stream<Orders> followedOrders() {
    return Stream.concat(
        robots.stream().filter(RobotState::isPresent).map(robot -> robot.presence().getOrders()),
        freshSites().map(site -> site.census().getOrders()));
  }

  Stream<SiteState> freshSites() {
    return sites.values().stream().filter(SiteState::isFresh);
  }
}
