package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import com.google.protobuf.ByteString;
import dev.roost.core.census.CensusParticipant;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import dev.roost.proto.Alert;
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
  public static final int CORE_VERSION = 2;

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
  private final Journey journey;
  private final CensusParticipant participant;
  private final PresencePublisher presences;
  private final MessageDispatcher dispatcher;
  private final MoveChooser chooser;

  private long startNanos;
  private long deadline;
  private boolean connected;
  private boolean standingDown;
  private int session;
  private int announcedStatus;

  public Agent(AgentSetup setup, MissionLoader loader, long nowNanos) {
    this(setup, setup.memory(), loader);
    startNanos = nowNanos;
    participant.standAt(0, siteIndex(), false);
  }

  Agent(AgentSetup setup, RobotMemory memory, MissionLoader loader) {
    this.setup = setup;
    orders = new CurrentOrders(memory, setup.operatorKey(), loader);
    context =
        new SharedParts(
            setup.id(), setup.boot(), link, orders, clock, new SeededRandom(setup.seed()), outbox);
    journey = new Journey(setup, outbox, alerts);
    participant = new CensusParticipant(context);
    presences = new PresencePublisher(context);
    dispatcher =
        new MessageDispatcher(context, journey, participant, presences, duplicates, alertRules);
    chooser = new MoveChooser(context, participant, alerts);
  }

  /** An agent that goes on exactly as the one that gave this snapshot. */
  public static Agent restore(ByteString snapshot, MissionLoader loader) {
    return Snapshots.restore(snapshot, loader);
  }

  /** Takes one input, and returns what must be done about it. Time never goes back. */
  public List<Output> step(long nowNanos, Input input) {
    long now = nowNanos - startNanos;
    clock.advance(now, orders.control().getPaused());
    if (now - deadline > OVERSLEPT) {
      startAfresh(now);
    }
    if (input instanceof Input.Stop) {
      journey.abandon();
      if (connected) {
        context.publish(Topic.goodbye(setup.id()), Wire.goodbye(setup.boot(), session));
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
    return orders.memory(journey.stand());
  }

  public Mission mission() {
    return orders.loaded().mission();
  }

  /** Where the robot counts: its site, or its destination while it travels. */
  public String site() {
    return journey.site();
  }

  /** Whether the robot counts at all. One that cannot drive, or is a twin, does not. */
  public boolean inService() {
    return journey.isInService() && !standingDown && !alerts.stands(Alert.ALERT_OFF_MAP);
  }

  private void take(long now, Input input) {
    if (input instanceof Input.Received received) {
      dispatcher.receive(now, received.topic(), received.message());
    } else if (input instanceof Input.Drove drove) {
      changeJourney(now, () -> journey.hear(now, drove.event()));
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
    startAfresh(now);
  }

  private void startAfresh(long now) {
    link.reset(now);
    participant.reset(now, siteIndex());
    chooser.hold(Math.min(now, deadline));
    presences.changed();
  }

  private void changeJourney(long now, Runnable change) {
    String stood = journey.stand();
    String counted = journey.site();
    boolean travelled = journey.isTravelling();
    change.run();
    if (!counted.equals(journey.site())) {
      chooser.moved(now);
      presences.changed();
    }
    if (!counted.equals(journey.site()) || travelled != journey.isTravelling()) {
      participant.standAt(now, siteIndex(), journey.isTravelling());
      presences.updated();
    }
    if (!stood.equals(journey.stand())) {
      outbox.add(new Output.Remember(memory()));
    }
  }

  /** Does all that is due, and returns when more will be. */
  private long act(long now) {
    if (now >= journey.dueAt()) {
      changeJourney(now, () -> journey.expire(now));
    }
    if (now >= deadline) {
      alertRules.review(now, connected, link, duplicates);
    }
    alerts.set(
        Alert.ALERT_OFF_MAP, participant.home() < 0, "the mission lacks the site where it is");
    standingDown = duplicates.mustStandDown(now);
    boolean active = link.heard(now) && !standingDown;
    long due = Math.min(decide(now, active), journey.dueAt());
    if (!connected) {
      return Math.min(due, now + Timing.PRESENCE_BEAT);
    }
    announce(now, active);
    due = Math.min(due, participant.run(now, active));
    if (participant.filtersChanged()) {
      subscribe();
    }
    return Math.min(Math.min(due, presences.dueAt()), active ? link.heardUntil() : NEVER);
  }

  private long decide(long now, boolean active) {
    boolean free = active && journey.isReady() && !orders.control().getPaused();
    if (!free || participant.home() < 0) {
      chooser.hold(now);
      return NEVER;
    }
    long lookAgainAt = chooser.weigh(now);
    if (now >= chooser.ringsAt()) {
      Output.Go go = chooser.choose(journey.moves() + 1);
      outbox.add(go);
      changeJourney(now, () -> journey.begin(now, go.move()));
    }
    return Math.min(lookAgainAt, chooser.ringsAt());
  }

  private void announce(long now, boolean active) {
    boolean inService = inService();
    // A robot that has only just connected will be heard by the time that it is named.
    boolean ready = journey.isReady() && (active || !alerts.stands(Alert.ALERT_UNHEARD));
    int status = alerts.bits() << 2 | (inService ? 2 : 0) | (ready ? 1 : 0);
    if (status != announcedStatus) {
      announcedStatus = status;
      presences.updated();
    }
    if (now >= presences.dueAt()) {
      presences.send(
          now,
          Presence.newBuilder()
              .setSession(session)
              .setSite(journey.site())
              .setOrigin(journey.isTravelling() ? journey.stand() : "")
              .setReady(ready && inService)
              .setOutOfService(!inService)
              .setMoves(journey.moves())
              .setVersion(setup.version())
              .setMissionKeys(MissionKeys.KNOWN)
              .addAllAlerts(alerts.list())
              .setDropped(dispatcher.dropped()));
    }
  }

  private void subscribe() {
    Set<Topic> filters = new LinkedHashSet<>();
    filters.add(Topic.MISSION);
    filters.add(Topic.CONTROL);
    filters.add(Topic.presence(Topic.ANY, setup.id()));
    filters.add(Topic.catchUp(site(), Topic.ANY));
    participant.addFilters(filters);
    outbox.subscribeTo(filters);
  }

  private int siteIndex() {
    return context.siteIndex(journey.site());
  }

  void sync(SnapshotCodec state) {
    context.random().sync(state);
    outbox.sync(state);
    alerts.sync(state);
    alertRules.sync(state);
    link.sync(state);
    clock.sync(state);
    duplicates.sync(state);
    journey.sync(state);
    participant.sync(state);
    presences.sync(state);
    dispatcher.sync(state);
    chooser.sync(state);
    startNanos = state.sync(startNanos);
    deadline = state.sync(deadline);
    connected = state.sync(connected);
    standingDown = state.sync(standingDown);
    session = state.sync(session);
    announcedStatus = state.sync(announcedStatus);
  }
}
