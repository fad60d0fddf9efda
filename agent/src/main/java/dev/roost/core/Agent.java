package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import com.google.protobuf.ByteString;
import dev.roost.core.census.CensusParticipant;
import dev.roost.core.census.LatestCensus;
import dev.roost.core.context.LedgerTotals;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.ledger.LedgerParticipant;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import dev.roost.proto.LaneReport;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.Presence;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One robot's agent: inputs and time go in, outputs and a deadline come out.
 *
 * <p>Not thread-safe. Times are monotonic nanoseconds from any origin.
 */
public final class Agent {
  /** Rises whenever the same inputs could give other outputs, or a snapshot changes its layout. */
  public static final int CORE_VERSION = 3;

  /** A step this late means that the process was frozen, and its inbox is full of old news. */
  private static final long OVERSLEPT = 2 * SECOND;

  private final AgentSetup setup;
  private final Outbox outbox = new Outbox();
  private final Alerts alerts = new Alerts(outbox);
  private final AlertRules alertRules = new AlertRules(alerts);
  private final LinkQuality link = new LinkQuality();
  private final MissionClock clock = new MissionClock();
  private final DuplicateIdDetector duplicates = new DuplicateIdDetector();
  private final CurrentOrders orders;
  private final SharedParts context;
  private final Motion motion;
  private final Journey journey;
  private final CensusParticipant participant;
  private final LedgerParticipant ledger;
  private final Duties duties;
  private final PresencePublisher presences;
  private final MessageDispatcher dispatcher;

  private long startNanos;
  private long deadline;
  private boolean connected;
  private boolean standingDown;
  private int session;
  private int announcedStatus;
  private int seenLaneChanges;

  // The journey as the census, the presence and the saved state last had it.
  private String announcedGoal;
  private boolean announcedTravelling;
  private String savedStand;
  private LedgerVersion savedLedger;

  public Agent(AgentSetup setup, MissionLoader loader, long nowNanos) {
    this(setup, setup.memory(), loader);
    startNanos = nowNanos;
    motion.endTripIfAtSite(0);
    announcedGoal = journey.goal();
    announcedTravelling = journey.isTravelling();
    participant.standAt(0, siteIndex(), journey.isTravelling());
  }

  Agent(AgentSetup setup, RobotMemory memory, MissionLoader loader) {
    this.setup = setup;
    orders = new CurrentOrders(memory, setup.operatorKey(), loader);
    context =
        new SharedParts(
            setup.id(),
            setup.boot(),
            link,
            new LaneReports(),
            new LedgerTotals(),
            orders,
            clock,
            new SeededRandom(setup.seed()),
            outbox);
    participant = new CensusParticipant(context);
    ledger = new LedgerParticipant(context, memory.site(), memory.ledger());
    motion = new Motion(setup, context, participant, ledger.own(), alerts);
    duties = new Duties(context, ledger, motion, alerts);
    savedLedger = ledger.toSave().getVersion();
    journey = motion.journey();
    announcedGoal = journey.goal();
    savedStand = journey.stand();
    presences = new PresencePublisher(context);
    dispatcher =
        new MessageDispatcher(
            context, motion, duties, participant, ledger, presences, duplicates, alertRules);
  }

  /** An agent that goes on exactly as the one that gave this snapshot. */
  public static Agent restore(ByteString snapshot, MissionLoader loader) {
    return Snapshots.restore(snapshot, loader);
  }

  /** Takes one input, and returns what must be done about it. Time never goes back. */
  public List<Output> step(long nowNanos, Input input) {
    long now = nowNanos - startNanos;
    clock.advance(now, orders.control().getPaused());
    context.lanes().advance(now);
    if (now - deadline > OVERSLEPT) {
      startAfresh(now, true);
    }
    if (input instanceof Input.Stop) {
      journey.cancel();
      if (connected) {
        context.publish(Topic.goodbye(setup.id()), Wire.stopping(setup.boot(), session));
      }
    } else {
      take(now, input);
      deadline = Math.max(now + 1, act(now));
    }
    return outbox.drain();
  }

  /** When the agent needs its next step, with {@link Input#TICK} if nothing else has happened. */
  public long deadlineNanos() {
    return startNanos + deadline;
  }

  /** The agent's whole state, its setup and mission included. */
  public ByteString snapshot() {
    return Snapshots.save(this);
  }

  public AgentSetup setup() {
    return setup;
  }

  public RobotMemory memory() {
    return new RobotMemory(journey.stand(), orders.revision(), orders.control(), ledger.toSave());
  }

  public Mission mission() {
    return orders.loaded().mission();
  }

  /** Where the robot counts: its site, or the end of its trip while it travels. */
  public String site() {
    return journey.goal();
  }

  /** The next place where the robot can stop. It is where it stands, unless it is on an edge. */
  public String nextStop() {
    return journey.nextStop();
  }

  public Duty duty() {
    return duties.duty();
  }

  /**
   * Whether the robot counts at all. One that cannot drive, has another duty or is a twin does not.
   */
  public boolean inService() {
    return isFit() && duty() == Duty.DUTY_WORK;
  }

  /** Whether nothing is wrong that would keep the robot from work. */
  public boolean isFit() {
    return motion.health().isInService() && !standingDown && !alerts.stands(Alert.ALERT_OFF_MAP);
  }

  private void take(long now, Input input) {
    if (input instanceof Input.Received received) {
      dispatcher.receive(now, received.topic(), received.message());
    } else if (input instanceof Input.Drove drove) {
      motion.hear(now, drove.event());
      duties.hear(now, drove.event());
    } else if (input instanceof Input.Connected opened) {
      session = opened.session();
      setConnected(now, true);
    } else if (input instanceof Input.Disconnected) {
      setConnected(now, false);
    } else if (input instanceof Input.Dropped lost) {
      dispatcher.drop(lost.count());
    } else if (input instanceof Input.Trouble trouble) {
      alerts.set(trouble.alert(), trouble.raised(), trouble.detail());
    }
  }

  private void setConnected(long now, boolean connected) {
    this.connected = connected;
    outbox.subscriptionsLost();
    startAfresh(now, false);
  }

  private void startAfresh(long now, boolean wasFrozen) {
    link.reset(now);
    participant.restart(now);
    ledger.restart(now);
    motion.linkBroke(Math.min(now, deadline), wasFrozen);
    presences.changed();
  }

  /** Does all that is due, and returns when more will be. */
  private long act(long now) {
    motion.expire(now);
    followJourney(now);
    if (now >= deadline) {
      alertRules.review(now, connected, link, duplicates);
      alertRules.reviewPlaces(context, participant.deadSpots());
    }
    alerts.set(
        Alert.ALERT_OFF_MAP,
        participant.home() < 0,
        "the mission has no site where it is, and no way from there to one");
    standingDown = duplicates.mustStandDown(now);
    boolean active = link.heard(now) && !standingDown;
    boolean held = standingDown || orders.control().getPaused();
    long due = duties.choose(now, held);
    due = Math.min(due, motion.act(now, active, held));
    duties.report(now, held, inService());
    followJourney(now);
    due = Math.min(due, context.lanes().advance(now));
    if (!connected) {
      return Math.min(due, now + Timing.PRESENCE_BEAT);
    }
    announce(now, active);
    due = Math.min(due, keepLedger(now, active));
    due = Math.min(due, participant.run(now, active));
    if (participant.filtersChanged() || ledger.filtersChanged()) {
      subscribe();
    }
    return Math.min(Math.min(due, presences.dueAt()), active ? link.heardUntil() : NEVER);
  }

  private long keepLedger(long now, boolean active) {
    long due = ledger.run(now, active, participant.swarmSize());
    if (duties.updateLedgerTotals()) {
      participant.markChanged(now);
    }
    if (!savedLedger.equals(ledger.toSave().getVersion())) {
      savedLedger = ledger.toSave().getVersion();
      outbox.add(new Output.Remember(memory()));
    }
    return due;
  }

  /** Tells the census, the presence and the saved state what has changed of the journey. */
  private void followJourney(long now) {
    boolean newGoal = !announcedGoal.equals(journey.goal());
    if (newGoal) {
      presences.changed();
    }
    if (newGoal || announcedTravelling != journey.isTravelling()) {
      announcedGoal = journey.goal();
      announcedTravelling = journey.isTravelling();
      participant.standAt(now, siteIndex(), announcedTravelling);
      presences.updated();
    }
    if (!savedStand.equals(journey.stand())) {
      savedStand = journey.stand();
      outbox.add(new Output.Remember(memory()));
    }
  }

  private void announce(long now, boolean active) {
    boolean inService = inService();
    // A robot that has only just connected will be heard by the time that it is named.
    boolean ready = motion.isReady() && (active || !alerts.stands(Alert.ALERT_UNHEARD));
    int status =
        alerts.changes() << 6
            | (duties.isWaiting() ? 32 : 0)
            | duty().getNumber() << 2
            | (inService ? 2 : 0)
            | (ready ? 1 : 0);
    if (status != announcedStatus) {
      announcedStatus = status;
      presences.updated();
    }
    if (seenLaneChanges != context.lanes().changes()) {
      seenLaneChanges = context.lanes().changes();
      participant.wake();
      if (!untoldLanes(now).isEmpty()) {
        presences.updated();
      }
    }
    if (now >= presences.dueAt()) {
      presences.send(now, presence(now).setReady(ready && inService).setOutOfService(!inService));
    }
  }

  private Presence.Builder presence(long now) {
    Presence.Builder presence =
        Presence.newBuilder()
            .setSession(session)
            .setSite(journey.goal())
            .setMoves(journey.move().number())
            .setVersion(setup.version())
            .setMissionKeys(MissionKeys.KNOWN)
            .addAllLanes(untoldLanes(now))
            .setDropped(dispatcher.dropped());
    alerts.addTo(presence);
    duties.describe(presence);
    if (journey.isTravelling()) {
      presence
          .setOrigin(journey.stand())
          .setNext(journey.nextStop().equals(journey.goal()) ? "" : journey.nextStop())
          .setTripAgeMs(
              (int) Math.min(Integer.MAX_VALUE, (now - journey.goalSince()) / Timing.MILLISECOND));
    }
    return presence;
  }

  private List<LaneReport> untoldLanes(long now) {
    if (context.lanes().isEmpty()) {
      return List.of();
    }
    LatestCensus latest = participant.latest(journey.goal());
    return context
        .lanes()
        .toTellBeyond(now, latest == null ? List.of() : latest.census().getLanesList());
  }

  private void subscribe() {
    Set<Topic> filters = new LinkedHashSet<>();
    filters.add(Topic.MISSION);
    filters.add(Topic.CONTROL);
    filters.add(Topic.presence(Topic.ANY, setup.id()));
    filters.add(Topic.catchUp(site(), Topic.ANY));
    participant.addFilters(filters);
    ledger.addFilters(filters);
    outbox.subscribeTo(filters);
  }

  private int siteIndex() {
    return context.siteIndex(journey.goal());
  }

  void sync(SnapshotCodec state) {
    context.random().sync(state);
    outbox.sync(state);
    alerts.sync(state);
    alertRules.sync(state);
    link.sync(state);
    clock.sync(state);
    duplicates.sync(state);
    context.lanes().sync(state);
    context.ledgerTotals().sync(state);
    ledger.sync(state);
    motion.sync(state);
    duties.sync(state);
    participant.sync(state);
    presences.sync(state);
    dispatcher.sync(state);

    startNanos = state.sync(startNanos);
    deadline = state.sync(deadline);
    connected = state.sync(connected);
    standingDown = state.sync(standingDown);
    session = state.sync(session);
    announcedStatus = state.sync(announcedStatus);
    seenLaneChanges = state.sync(seenLaneChanges);
    announcedGoal = state.sync(announcedGoal);
    announcedTravelling = state.sync(announcedTravelling);
    savedStand = state.sync(savedStand);
    savedLedger = state.sync(savedLedger);
  }
}
