package dev.roost.core.floor;

import dev.roost.core.body.Body;
import dev.roost.core.body.Position;
import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.Move;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.proto.Decision;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the body towards the goal that it is told. A way that touches no capacity is the robot's
 * own affair. On any other, it takes only the steps that it has been cleared for.
 */
public final class Travel {
  private final AgentContext context;
  private final Body body;
  private final OwnHolding own;
  private final Navigator navigator;
  private final Resumption resumption;
  private final WaitForRoom wait;
  private int seenLaneChanges;

  Travel(
      AgentContext context,
      Body body,
      OwnHolding own,
      Navigator navigator,
      Resumption resumption,
      WaitForRoom wait) {
    this.context = context;
    this.body = body;
    this.own = own;
    this.navigator = navigator;
    this.resumption = resumption;
    this.wait = wait;
  }

  /** Whether the robot has been cleared for a step beyond the place where it can next stop. */
  public boolean hasStepsAhead() {
    return own.hasStepsAhead();
  }

  /** Answers new reports on lanes, and stops short of a lane that they put in doubt. */
  public void heedLaneReports(long now) {
    if (seenLaneChanges != context.lanes().changes()) {
      body.vouchForLanes(now);
      seenLaneChanges = context.lanes().changes();
      if (body.edgesAhead().anyMatch(navigator::isInDoubt)) {
        body.dropWayAhead();
      }
    }
  }

  /** Whether nothing but the robot's goal decides its next move. */
  public boolean needsOwnWay() {
    return !hasStepsAhead() && !body.hasWayAhead() && !(body.position() instanceof Position.Halted);
  }

  /** Gives a robot that is not moving its way, and returns whether it may set out on that now. */
  public boolean findWay(long now, String goal) {
    if (body.position() instanceof Position.Halted halted) {
      return resume(now, halted);
    }
    return hasStepsAhead() ? takeClearedSteps(now) : body.hasWayAhead() || findOwnWay(now, goal);
  }

  private boolean resume(long now, Position.Halted halted) {
    if (!resumption.mayResume(now, halted)) {
      wait.begin(now);
      return false;
    }
    take(now, new int[] {resumption.openEdge(halted)});
    return true;
  }

  private boolean takeClearedSteps(long now) {
    if (own.usableSteps() == 0) {
      return false;
    }
    int[] edges = own.edges(own.usableSteps());
    BitSet closed = context.closedEdges(now);
    if (Arrays.stream(edges).anyMatch(edge -> edge < 0 || closed.get(edge))) {
      own.stopListening();
    }
    if (!own.listens() || Arrays.stream(edges).anyMatch(edge -> navigator.mustWaitFor(now, edge))) {
      return false;
    }
    take(now, edges);
    return true;
  }

  private boolean findOwnWay(long now, String goal) {
    int here = map().indexOf(body.position().stand());
    int end = map().indexOf(goal);
    if (body.position().hasReached(goal)
        || !navigator.mayGo(now, here, end, true)
        || !navigator.reaches(now, here, end)) {
      return false;
    }
    int[] way = navigator.way(now, here, end);
    if (touchesACapacity(here, way)) {
      wait.begin(now);
      return false;
    }
    take(now, way);
    return true;
  }

  private boolean touchesACapacity(int from, int[] way) {
    return !limits().isEmpty()
        && (limits().ofPlace(from).length > 0
            || Arrays.stream(way).anyMatch(edge -> limits().ofMove(edge).length > 0));
  }

  private void take(long now, int[] way) {
    navigator.setOut(now, way);
    body.plan(way);
  }

  /** Begins the next move of the way that has been found. The reasons are only for the log. */
  public void setOut(long now, String goal, Decision.Builder reasons) {
    wait.explain(now, body.position().hasReached(goal), reasons);
    wait.end();
    reasons.setOrigin(body.position().stand());
    boolean again = body.position() instanceof Position.Halted;
    body.go(now, move -> decision(move, goal, reasons));

    if (again) {
      own.moved();
    } else if (hasStepsAhead()) {
      own.tookStep();
    } else if (context.loaded().needsLedger()) {
      own.startOver(goal);
    }
  }

  private static Decision decision(Move move, String goal, Decision.Builder reasons) {
    String to = move.to().name();
    return reasons
        .setMove(move.number())
        .setDestination(to)
        .setGoal(goal.equals(to) ? "" : goal)
        .build();
  }

  /** Tells the drive of steps that have been cleared since the robot set out. */
  public void extendWay() {
    if (hasStepsAhead() && own.listens() && own.usableSteps() > body.edgesAhead().count()) {
      int[] edges = own.edges(own.usableSteps());
      BitSet closed = context.loaded().closedEdges();
      if (Arrays.stream(edges)
          .noneMatch(edge -> edge < 0 || navigator.isInDoubt(edge) || closed.get(edge))) {
        body.extend(edges);
      }
    }
  }

  /** The full place that the robot stands and waits for, if it knows of one. */
  String waitsFor() {
    if (body.position() instanceof Position.Halted halted) {
      return resumption.fullPlace(halted);
    }
    return body.isMoving() ? "" : own.request().getWaitsFor();
  }

  /** Whether the robot may be on an edge that it must not take again. */
  boolean isStranded() {
    return body.position() instanceof Position.Halted halted && resumption.openEdge(halted) < 0;
  }

  /** Since when the robot has stood and waited to be cleared. */
  long waitingSince() {
    return wait.since();
  }

  private SiteGraph map() {
    return context.loaded().places();
  }

  private Capacities limits() {
    return context.loaded().mission().capacities();
  }

  void sync(SnapshotCodec state) {
    wait.sync(state);

    seenLaneChanges = state.sync(seenLaneChanges);
  }
}
