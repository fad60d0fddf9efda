package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.ledger.OwnHolding;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.traffic.TrafficRound;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.proto.Decision;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Keeps the robot's holding in step with its journey, and lets it take only the steps that it has
 * been cleared for. A way that touches no capacity needs no clearance.
 */
final class Clearance {
  private final SharedParts context;
  private final OwnHolding own;
  private final Journey journey;
  private final Navigator navigator;

  /** The goal as the holding last had it, which tells the robot's changes from the keeper's. */
  private String sharedGoal;

  private long keepStepsUntil = NEVER;
  private long waitingSince = NEVER;
  private String waitedFor = "";
  private boolean swapped;

  /** Its drive broke during a move, so the robot may still be on that edge. */
  private boolean brokenDownOnEdge;

  Clearance(SharedParts context, OwnHolding own, Journey journey, Navigator navigator) {
    this.context = context;
    this.own = own;
    this.journey = journey;
    this.navigator = navigator;
    sharedGoal = journey.goal();
  }

  private boolean isInUse() {
    return context.loaded().needsLedger();
  }

  /** Takes in what the keeper or the journey has changed, and returns when to look again. */
  long update(long now) {
    if (!isInUse() || brokenDownOnEdge) {
      return NEVER;
    }
    if (!journey.goal().equals(sharedGoal)) {
      own.stopListening();
    } else if (own.get().getListens() && !own.get().getGoal().equals(sharedGoal)) {
      journey.swapGoal(now, own.get().getGoal());
      swapped = true;
    }
    sharedGoal = journey.goal();
    waitedFor = own.get().getWaitsFor().isEmpty() ? waitedFor : own.get().getWaitsFor();
    if (!journey.isTravelling() && !own.hasStepsAhead()) {
      forgetWait();
    }
    if (own.get().getListens() || journey.isMoving()) {
      return NEVER;
    }
    keepStepsUntil = keepStepsUntil == NEVER ? now + timeToOverrun() : keepStepsUntil;
    if (now >= keepStepsUntil) {
      startOver();
    }
    return keepStepsUntil;
  }

  /** A drive that had been given more steps may have been unable to stop short of the next. */
  private long timeToOverrun() {
    int[] edges = own.hasStepsAhead() ? clearedEdges() : new int[0];
    return edges.length > 0 && edges[0] >= 0 && limits().ofMove(edges[0]).length > 0
        ? Timing.nanos(context.loaded().places().edge(edges[0]).travelSeconds()) + SECOND
        : 0;
  }

  /** The robot stands still, and gives up all that it holds but its place. */
  void startOver() {
    own.startOver(journey.stand(), journey.goal());
    sharedGoal = journey.goal();
    keepStepsUntil = NEVER;
    brokenDownOnEdge = false;
  }

  /** It will start over at its next stop. */
  void giveUp() {
    own.stopListening();
    if (isInUse()) {
      journey.dropWayAhead();
    }
  }

  /** The map or its capacities have changed, so no step that was cleared before can be trusted. */
  void mapChanged() {
    if (journey.isMoving() || brokenDownOnEdge) {
      own.setOutAlone(journey.stand(), journey.move().to().name(), journey.goal());
    } else {
      startOver();
    }
  }

  boolean hasStepsAhead() {
    return isInUse() && own.hasStepsAhead();
  }

  /** Gives the journey the steps that are cleared, and returns whether it may take them now. */
  boolean planClearedSteps(long now) {
    int[] edges = clearedEdges();
    BitSet closed = context.closedEdges(now);
    if (Arrays.stream(edges).anyMatch(edge -> edge < 0 || closed.get(edge))) {
      own.stopListening();
    }
    if (!own.get().getListens()
        || Arrays.stream(edges).anyMatch(edge -> navigator.mustWaitFor(now, edge))) {
      return false;
    }
    navigator.setOut(now, edges);
    journey.plan(edges);
    return true;
  }

  /** Tells the drive of steps that have been cleared since the robot set out. */
  void extendWay() {
    if (hasStepsAhead()
        && own.get().getListens()
        && own.get().getWayCount() - 2 > journey.edgesAhead().count()) {
      int[] edges = clearedEdges();
      if (Arrays.stream(edges)
          .noneMatch(
              edge ->
                  edge < 0
                      || navigator.isInDoubt(edge)
                      || context.loaded().closedEdges().get(edge))) {
        journey.extend(context.loaded().mission(), edges);
      }
    }
  }

  /** An edge that the map lacks is -1. */
  private int[] clearedEdges() {
    SiteGraph map = context.loaded().places();
    int[] places = own.get().getWayList().stream().mapToInt(map::indexOf).toArray();
    return IntStream.range(1, places.length)
        .map(k -> places[k - 1] < 0 ? -1 : map.edgeBetween(places[k - 1], places[k]))
        .toArray();
  }

  /** Whether the robot may take this way from the place by itself. Otherwise it waits. */
  boolean mayGoAlone(long now, int from, int[] way) {
    boolean free =
        limits().isEmpty()
            || (limits().ofPlace(from).length == 0
                && Arrays.stream(way).allMatch(edge -> limits().ofMove(edge).length == 0));
    waitingSince = free ? waitingSince : Math.min(waitingSince, now);
    return free;
  }

  /** The robot has just set out, on a step that was cleared or on a way of its own. */
  void setOut(boolean cleared) {
    if (cleared) {
      own.setOut();
    } else if (isInUse()) {
      own.setOutAlone(journey.stand(), journey.nextStop(), journey.goal());
      sharedGoal = journey.goal();
    }
    keepStepsUntil = NEVER;
    forgetWait();
  }

  /** Adds to a decision what the robot has waited for. */
  void explain(long now, Decision.Builder decision) {
    decision
        .setWaitedFor(waitedFor)
        .setWaitedSeconds(waitingSince == NEVER ? 0 : Timing.seconds(now - waitingSince))
        .setMakesWay(swapped || !journey.isTravelling());
  }

  private void forgetWait() {
    waitingSince = NEVER;
    waitedFor = "";
    swapped = false;
  }

  void arrived() {
    if (isInUse()) {
      own.arrive();
    }
  }

  /** The robot keeps its edge until its drive works again, or says where it is. */
  void brokeDown() {
    brokenDownOnEdge = true;
    own.setOutAlone(journey.stand(), journey.move().to().name(), journey.goal());
  }

  /** If the robot had broken down on an edge, it is now known to be at the start of that. */
  void recovered() {
    if (brokenDownOnEdge) {
      fellBack();
    }
  }

  /** The move is over, and the robot is back where it began. Another may be on its way there. */
  void fellBack() {
    brokenDownOnEdge = false;
    int origin = context.loaded().places().indexOf(journey.stand());
    if (origin >= 0 && limits().ofPlace(origin).length > 0) {
      own.fallBack(journey.stand(), journey.move().to().name(), journey.goal());
      sharedGoal = journey.goal();
    } else {
      startOver();
    }
  }

  /** Since when the robot has stood and waited to be cleared. */
  long waitingSince() {
    return waitingSince;
  }

  /** Lets the claims come quickly from a little before the cleared steps run out. */
  void askInTime() {
    Holding holding = own.get();
    if (limits().isEmpty()
        || !holding.getListens()
        || holding.getFixed()
        || holding.getWay(holding.getWayCount() - 1).equals(journey.goal())) {
      own.wantStepsFrom(NEVER);
    } else if (journey.isMoving()) {
      long runsOutAt =
          journey.setOutAt()
              + Timing.nanos(
                  journey.move().travelSeconds()
                      + journey
                          .edgesAhead()
                          .mapToDouble(edge -> context.loaded().places().edge(edge).travelSeconds())
                          .sum());
      own.wantStepsFrom(
          runsOutAt - TrafficRound.LEAD - TrafficRound.WAITING_BEAT - 6 * context.link().delay());
    } else {
      own.wantStepsFrom(LONG_AGO);
    }
  }

  private Capacities limits() {
    return context.loaded().mission().capacities();
  }

  void sync(SnapshotCodec state) {
    sharedGoal = state.sync(sharedGoal);
    keepStepsUntil = state.sync(keepStepsUntil);
    waitingSince = state.sync(waitingSince);
    waitedFor = state.sync(waitedFor);
    swapped = state.sync(swapped);
    brokenDownOnEdge = state.sync(brokenDownOnEdge);
  }
}
