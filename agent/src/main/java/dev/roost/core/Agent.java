package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import com.google.protobuf.ByteString;
import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.dialect.FirstReleaseCensus;
import dev.roost.core.dialect.FirstReleasePlanner;
import dev.roost.core.dialect.SecondReleaseClaims;
import dev.roost.core.floor.Floor;
import dev.roost.core.intent.Goal;
import dev.roost.core.intent.Intent;
import dev.roost.core.intent.RecallWish;
import dev.roost.core.intent.Wish;
import dev.roost.core.intent.charge.Charging;
import dev.roost.core.intent.law.LawProposer;
import dev.roost.core.invite.SitePlanner;
import dev.roost.core.link.LinkState;
import dev.roost.core.orders.CurrentOrders;
import dev.roost.core.orders.MismatchAlert;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.plan.LeastTravelPlanner;
import dev.roost.core.plan.Planner;
import dev.roost.core.sensing.Residents;
import dev.roost.core.sensing.SiteRoutes;
import dev.roost.core.sensing.census.CensusParticipant;
import dev.roost.core.sensing.census.CensusSetup;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Disk;
import dev.roost.core.step.Input;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import java.util.List;

/**
 * One robot's agent: inputs and time go in, outputs and a deadline come out. This class only wires
 * the parts together, and says in which order they act.
 *
 * <p>Not thread-safe. Times are monotonic nanoseconds from any origin.
 */
public final class Agent {
  /** Rises whenever the same inputs could give other outputs, or a snapshot changes its layout. */
  public static final int CORE_VERSION = 3;

  /** A step this late means that the process was frozen, and its inbox is full of old news. */
  private static final long OVERSLEPT = 2 * SECOND;

  private static final Planner PLANNER = new FirstReleasePlanner(new LeastTravelPlanner());

  private final AgentSetup setup;
  private final Outbox outbox = new Outbox();
  private final Alerts alerts = new Alerts(outbox);
  private final Disk disk;
  private final SharedParts context;
  private final LinkState connection;
  private final CensusParticipant census;
  private final Intent intent;
  private final Floor floor;
  private final Body body;
  private final Trips trips;
  private final Announcer announcer;
  private final MemoryWriter memory;
  private final AlertReview alertReview;
  private final MessageDispatcher dispatcher;
  private long startNanos;
  private long deadline;

  public Agent(AgentSetup setup, MissionLoader loader, long nowNanos) {
    this(setup, setup.memory(), loader);
    startNanos = nowNanos;
    floor.requests().startAsSaved(setup.memory().ledger().getSavedBy());
    intent.halted(0);
    announcer.standAtGoal(0);
  }

  Agent(AgentSetup setup, RobotMemory saved, MissionLoader loader) {
    this.setup = setup;
    CurrentOrders orders = new CurrentOrders(saved, setup.operatorKey(), loader);
    disk = new Disk(setup);
    context = new SharedParts(setup, orders, outbox);
    connection = new LinkState(context, alerts);
    census =
        new CensusParticipant(new CensusSetup(context, this::routesFor, new FirstReleaseCensus()));
    body = new Body(setup, context, outbox, alerts);
    floor = new Floor(context, body, disk, alerts, new SecondReleaseClaims(), saved.ledger());

    Goal goal = new Goal(body);
    List<Wish> byRank =
        List.of(
            new Charging(context, goal, body, floor.reach(), floor.chargers()),
            new RecallWish(context));
    LawProposer law = new LawProposer(context, census, floor.reach(), alerts);
    intent = new Intent(context, goal, body, floor.reach(), byRank, law);

    MismatchAlert mismatch = new MismatchAlert(alerts);
    trips = new Trips(context, intent, floor, body);
    announcer =
        new Announcer(setup.version(), context, connection, alerts, census, intent, floor, body);
    memory = new MemoryWriter(outbox, disk, orders, floor, body, saved.ledger());
    alertReview = new AlertReview(context, alerts, connection, mismatch, census, intent, floor);
    dispatcher =
        new MessageDispatcher(
            context,
            connection,
            mismatch,
            census,
            announcer.presences(),
            floor.ledger(),
            goal,
            trips,
            memory);
  }

  private SiteRoutes routesFor(int site, Residents residents) {
    return new SitePlanner(context, PLANNER, site, residents);
  }

  /** An agent that goes on exactly as the one that gave this snapshot. */
  public static Agent restore(ByteString snapshot, MissionLoader loader) {
    return Snapshots.restore(snapshot, loader);
  }

  /** Takes one input, and returns what must be done about it. Time never goes back. */
  public List<Output> step(long nowNanos, Input input) {
    long now = nowNanos - startNanos;
    context.clock().advance(now, context.orders().getPaused());
    context.lanes().advance(now);
    if (now - deadline > OVERSLEPT) {
      startAfresh(now, true);
    }
    if (input instanceof Input.Stop) {
      body.cancel();
      if (connection.isOpen()) {
        context.publish(
            Topic.goodbye(setup.id()), Wire.stopping(setup.boot(), connection.session()));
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
    return memory.memory();
  }

  public Mission mission() {
    return context.loaded().mission();
  }

  /** Where the robot counts: its site, or the end of its trip while it travels. */
  public String site() {
    return intent.goal().site();
  }

  /** The next place where the robot can stop. It is where it stands, unless it is on an edge. */
  public String nextStop() {
    return body.position().nextStop();
  }

  public Duty duty() {
    return intent.duty();
  }

  /**
   * Whether the robot counts at all. One that cannot drive, has another duty or is a twin does not.
   */
  public boolean inService() {
    return isFit() && duty() == Duty.DUTY_WORK;
  }

  /** Whether nothing is wrong that would keep the robot from work. */
  public boolean isFit() {
    return body.health().isInService()
        && !connection.isStandingDown()
        && !alerts.stands(Alert.ALERT_OFF_MAP);
  }

  private void take(long now, Input input) {
    if (input instanceof Input.Received received) {
      dispatcher.receive(now, received.topic(), received.message());
    } else if (input instanceof Input.Drove drove) {
      trips.hear(now, drove.event());
    } else if (input instanceof Input.Saved saved) {
      disk.saved(now, saved.receipt());
    } else if (input instanceof Input.SaveFailed) {
      disk.fail();
    } else if (input instanceof Input.Connected opened) {
      connection.opened(opened.session());
      connectionChanged(now);
    } else if (input instanceof Input.Disconnected) {
      connection.closed();
      connectionChanged(now);
    } else if (input instanceof Input.Dropped lost) {
      connection.drop(lost.count());
    } else if (input instanceof Input.Trouble trouble) {
      alerts.set(trouble.alert(), trouble.raised(), trouble.detail());
    }
  }

  private void connectionChanged(long now) {
    outbox.subscriptionsLost();
    startAfresh(now, false);
  }

  private void startAfresh(long now, boolean wasFrozen) {
    context.link().reset(now);
    census.restart(now);
    floor.ledger().restart(now);
    trips.linkBroke(Math.min(now, deadline), wasFrozen);
    announcer.presences().changed();
  }

  /** Does all that is due, and returns when more will be. */
  private long act(long now) {
    disk.expire(now);
    long due = Math.min(move(now), context.lanes().advance(now));
    due = Math.min(due, connection.isOpen() ? speak(now) : now + Timing.PRESENCE_BEAT);
    return Math.min(due, memory.saveIfRequired(now));
  }

  /** From the wishes and the law to the drive. It goes on without a connection. */
  private long move(long now) {
    trips.expire(now);
    announcer.followGoal(now);
    memory.saveIfMoved(now);
    alertReview.beforeMoving(now, now >= deadline, body.isAway());
    connection.advance(now);
    boolean held = connection.isStandingDown() || context.orders().getPaused() || body.isAway();
    long due = trips.act(now, connection.isActive(now), held);
    floor.report(site(), held || intent.isParked(), inService(), duty());
    alertReview.afterMoving(now);
    announcer.followGoal(now);
    return due;
  }

  /** The presence, the ledger and the census. */
  private long speak(long now) {
    boolean active = connection.isActive(now);
    long due = announcer.run(now, inService(), trips.isReady());
    due = Math.min(due, floor.ledger().run(now, active, census.swarmSize()));
    if (floor.updateLedgerTotals()) {
      census.markChanged(now);
    }

    due = Math.min(due, census.run(now, active));
    dispatcher.subscribe();
    return Math.min(due, active ? context.link().heardUntil() : NEVER);
  }

  void sync(SnapshotCodec state) {
    context.sync(state);
    disk.sync(state);
    alerts.sync(state);
    connection.sync(state);
    census.sync(state);
    intent.sync(state);
    floor.sync(state);
    body.sync(state);
    trips.sync(state);
    announcer.sync(state);
    memory.sync(state);
    alertReview.sync(state);
    dispatcher.sync(state);
    startNanos = state.sync(startNanos);
    deadline = state.sync(deadline);
  }
}
