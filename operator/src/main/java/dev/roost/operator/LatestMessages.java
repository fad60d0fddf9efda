package dev.roost.operator;

import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Census;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Orders;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the latest word of each robot, each site and the operator. With several brokers, a message
 * may come twice or late. Not thread-safe; times are monotonic.
 */
final class LatestMessages {
  private static final long FORGET_NANOS = TimeUnit.MINUTES.toNanos(10);
  private static final int MAX_ENTRIES = 200_000;

  private record HeardRobot(Presence presence, long atNanos, boolean gone) {}

  private record HeardSite(String counter, Census census, long atNanos) {}

  private final Map<String, HeardRobot> robots = new TreeMap<>();
  private final Map<String, HeardSite> sites = new TreeMap<>();
  private HeardLedger ledger = new HeardLedger();
  private Optional<Revision> revision = Optional.empty();
  private Orders newestRevision = Orders.getDefaultInstance();
  private Optional<Mission> deployed = Optional.empty();
  private Optional<Control> control = Optional.empty();
  private long messages;
  private long dropped;

  /** Notes a sound message, and returns its robot's state if that has changed. */
  Optional<RobotState> note(Topic topic, Envelope message, long nowNanos) {
    messages++;
    switch (topic.kind()) {
      case PRESENCE -> {
        return note(topic.robot(), message.getPresence(), nowNanos);
      }
      case GOODBYE -> {
        return note(topic.robot(), message.getGoodbye(), nowNanos);
      }
      case CENSUS -> note(topic, message.getCensus(), nowNanos);
      case MISSION -> note(message.getRevision());
      case CONTROL -> note(message.getControl());
      case CLAIM -> ledger.note(topic.robot(), message.getClaim(), nowNanos);
      case LEDGER -> ledger.note(topic.robot(), message.getLedger(), nowNanos);
      case RELAY, CATCHUP -> {}
    }
    return Optional.empty();
  }

  private Optional<RobotState> note(String id, Presence presence, long nowNanos) {
    HeardRobot known = robots.get(id);
    boolean news = known == null ? robots.size() < MAX_ENTRIES : supersedes(presence, known);
    return news ? keep(id, new HeardRobot(presence, nowNanos, false), nowNanos) : Optional.empty();
  }

  private Optional<RobotState> note(String id, Goodbye goodbye, long nowNanos) {
    HeardRobot known = robots.get(id);
    if (known == null
        || known.presence().getBoot() != goodbye.getBoot()
        || known.presence().getSession() > goodbye.getSession()) {
      return Optional.empty();
    }
    return keep(id, new HeardRobot(known.presence(), known.atNanos(), true), nowNanos);
  }

  private void note(Topic topic, Census census, long nowNanos) {
    HeardSite known = sites.get(topic.site());
    boolean news =
        known == null
            ? sites.size() < MAX_ENTRIES
            : known.census().getBoot() != census.getBoot()
                || known.census().getVersion() < census.getVersion();
    if (news && !census.getRollCall()) {
      sites.put(topic.site(), new HeardSite(topic.robot(), census, nowNanos));
    }
  }

  private void note(Revision heard) {
    Orders offered = OrderPrecedence.summarize(heard, Control.getDefaultInstance());
    if (OrderPrecedence.compareRevisions(offered, newestRevision) > 0) {
      newestRevision = offered;
      revision = Optional.of(heard);
      deployed = MissionInForce.read(heard);
      if (deployed.filter(mission -> !mission.needsLedger()).isPresent()) {
        ledger = new HeardLedger();
      }
    }
  }

  private void note(Control heard) {
    Orders offered = OrderKind.summarize(Wire.wrap(heard));
    if (OrderPrecedence.compareControls(offered, newest(OrderKind.CONTROL)) > 0) {
      control = Optional.of(heard);
    }
  }

  /** The newest order of this kind that any broker has passed on. */
  Orders newest(OrderKind kind) {
    return kind == OrderKind.REVISION
        ? newestRevision
        : OrderKind.summarize(Wire.wrap(control.orElse(Control.getDefaultInstance())));
  }

  void noteDropped() {
    dropped++;
  }

  /**
   * All that is known at this time.
   *
   * @param attentive the watch would by now have heard every robot that speaks
   */
  SwarmState state(List<BrokerState> brokers, boolean attentive, long nowNanos) {
    robots
        .entrySet()
        .removeIf(
            robot ->
                nowNanos - robot.getValue().atNanos() > FORGET_NANOS
                    && !ledger.lists(robot.getKey()));
    List<RobotState> robotStates =
        robots.entrySet().stream().map(e -> stateOf(e.getKey(), e.getValue(), nowNanos)).toList();
    sites.values().removeIf(site -> nowNanos - site.atNanos() > FORGET_NANOS);
    Map<String, SiteState> siteStates = new TreeMap<>();
    sites.forEach(
        (name, site) ->
            siteStates.put(
                name,
                new SiteState(site.counter(), site.census(), (nowNanos - site.atNanos()) / 1e9)));
    return new SwarmState(
        brokers,
        Collections.unmodifiableMap(siteStates),
        robotStates.stream().filter(robot -> !isTakenAway(robot)).toList(),
        revision,
        deployed,
        control,
        ledger.state(robotStates, attentive, nowNanos),
        messages,
        dropped);
  }

  /** A robot that has been back since follows the revision that released it, or a later one. */
  private boolean isTakenAway(RobotState robot) {
    long releasedBy =
        deployed.map(mission -> mission.orders().takenAway().get(robot.id())).orElse(0L);
    return !robot.isPresent() && releasedBy > robot.presence().getOrders().getRevision();
  }

  private Optional<RobotState> keep(String id, HeardRobot robot, long nowNanos) {
    robots.put(id, robot);
    return Optional.of(stateOf(id, robot, nowNanos));
  }

  private static boolean supersedes(Presence presence, HeardRobot known) {
    Presence last = known.presence();
    return presence.getBoot() != last.getBoot()
        || (presence.getSequence() > last.getSequence()
            && (!known.gone() || presence.getSession() > last.getSession()));
  }

  private static RobotState stateOf(String id, HeardRobot robot, long nowNanos) {
    return new RobotState(id, robot.presence(), (nowNanos - robot.atNanos()) / 1e9, robot.gone());
  }
}
