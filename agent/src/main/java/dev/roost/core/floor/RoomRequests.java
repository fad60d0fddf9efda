package dev.roost.core.floor;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.body.Body;
import dev.roost.core.body.Position;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.TrafficRound;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.proto.SavedPart;
import java.util.List;
import java.util.Optional;

/** Keeps the robot's request to the keeper in line with its goal, its position and the mission. */
public final class RoomRequests {
  private final AgentContext context;
  private final Body body;
  private final OwnHolding own;
  private final WaitForRoom wait;
  private long keepStepsUntil = NEVER;

  RoomRequests(AgentContext context, Body body, OwnHolding own, WaitForRoom wait) {
    this.context = context;
    this.body = body;
    this.own = own;
    this.wait = wait;
  }

  /** Takes up the position that the last boot saved. */
  public void startAsSaved(SavedPart saved) {
    own.startAsSaved(saved);
    if (saved.getAway()) {
      takeAway(body.position().stand());
    } else if (body.position() instanceof Position.Halted) {
      halted(body.position().stand());
    }
  }

  /** The goal that the keeper gives the robot in place of this one, so that another can get by. */
  public Optional<String> takeSwap(String goal) {
    Optional<String> swappedAway = own.takeSwappedGoal();
    if (swappedAway.isPresent() && !swappedAway.get().equals(goal)) {
      own.stopListening();
    }
    if (swappedAway.isEmpty() || !own.listens() || own.request().getGoal().equals(goal)) {
      return Optional.empty();
    }
    wait.noteSwap();
    return Optional.of(own.request().getGoal());
  }

  /**
   * Keeps the robot's request to the keeper in line with this goal, and returns when to look again.
   */
  public long askFor(long now, String goal) {
    if (!context.loaded().needsLedger() || body.position() instanceof Position.Halted) {
      return NEVER;
    }
    if (!own.request().getGoal().equals(goal)) {
      own.stopListening();
    }
    wait.noteFull(own.request().getWaitsFor());
    if (body.position().hasReached(goal) && !own.hasStepsAhead()) {
      wait.end();
    }
    if (own.listens() || body.isMoving()) {
      return NEVER;
    }
    keepStepsUntil = keepStepsUntil == NEVER ? now + timeToOverrun() : keepStepsUntil;
    if (now >= keepStepsUntil) {
      startOver(goal);
    }
    return keepStepsUntil;
  }

  /** A drive that had been given more steps may have been unable to stop short of the next. */
  private long timeToOverrun() {
    int edge = own.hasStepsAhead() ? own.edges(1)[0] : -1;
    return edge >= 0 && limits().ofMove(edge).length > 0
        ? Timing.nanos(context.loaded().places().edge(edge).travelSeconds()) + SECOND
        : 0;
  }

  private void startOver(String goal) {
    own.startOver(goal);
    keepStepsUntil = NEVER;
  }

  /** The robot takes no more steps, and will start over at its next stop. */
  public void giveUp() {
    own.stopListening();
    if (context.loaded().needsLedger()) {
      body.dropWayAhead();
    }
  }

  public void left() {
    own.moved();
  }

  public void arrived() {
    own.arrived();
    own.located();
  }

  public void confirmed() {
    own.located();
  }

  /** The drive says that the robot is not where its steps would have taken it. */
  public void displaced(String goal) {
    own.located();
    // Another robot may be on its way to a stand that has a capacity.
    if (!context.loaded().hasCapacityAt(body.position().stand())) {
      body.regainStand();
    }
    startOver(goal);
  }

  /** A drive that is heard late may have taken the next steps too. */
  public void arrivedLate(String goal) {
    own.located();
    if (own.hasStepsAhead()) {
      own.presumeOn(own.way().places());
    }
    halted(goal);
  }

  /** Where no capacity is at stake, a robot that has halted is taken to be back at its stand. */
  public void halted(String goal) {
    if (!own.takesRoom()) {
      body.regainStand();
    }
    startOver(goal);
  }

  /**
   * The operator has said that the robot is gone. If that was before this start, it has been put
   * back.
   */
  void declaredGone(long now, String goal) {
    boolean justStarted =
        context.link().isNew(now)
            && own.request().getUnsure()
            && !own.isAcknowledged()
            && body.moves() == 0;
    if (justStarted && !body.health().isBroken()) {
      own.presumeOn(List.of(own.putDownAt()));
    } else {
      takeAway(goal);
    }
  }

  private void takeAway(String goal) {
    body.takeAway();
    own.located();
    startOver(goal);
  }

  /**
   * If the map or its capacities have changed, the robot must be cleared anew from its next stop.
   */
  void revised(LoadedMission before, String goal) {
    LoadedMission loaded = context.loaded();
    boolean sameFloor =
        loaded.places().equals(before.places())
            && limits().equals(before.mission().capacities())
            && loaded.needsLedger() == before.needsLedger();
    if (sameFloor) {
      if (body.edgesAhead().anyMatch(loaded.closedEdges()::get)) {
        body.dropWayAhead();
      }
      return;
    }
    if (limits().isEmpty()) {
      own.holdSteps(List.of());
    } else if (body.isMoving() && !own.hasStepsAhead()) {
      // Its own way may have a capacity now, and the drive may be unable to stop short of that.
      SiteGraph old = before.places();
      own.holdSteps(body.edgesAhead().mapToObj(edge -> old.name(old.edge(edge).to())).toList());
    }
    body.dropWayAhead();
    if (body.position() instanceof Position.Standing && own.hasStepsAhead()) {
      own.stopListening();
    } else {
      halted(goal);
    }
  }

  /** Lets the claims come quickly from a little before the cleared steps run out. */
  void askInTime(String goal) {
    if (limits().isEmpty()
        || !own.listens()
        || own.request().getFixed()
        || own.way().end().equals(goal)) {
      own.wantStepsFrom(NEVER);
    } else if (body.isMoving()) {
      own.wantStepsFrom(
          body.wayEndsAt()
              - TrafficRound.LEAD
              - TrafficRound.WAITING_BEAT
              - 6 * context.link().delay());
    } else {
      own.wantStepsFrom(LONG_AGO);
    }
  }

  private Capacities limits() {
    return context.loaded().mission().capacities();
  }

  void sync(SnapshotCodec state) {
    keepStepsUntil = state.sync(keepStepsUntil);
  }
}
