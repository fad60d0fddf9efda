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
import dev.roost.drive.Move;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.proto.Decision;
import dev.roost.proto.SavedPart;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
  private final WaitForRoom wait = new WaitForRoom();
  private long keepStepsUntil = NEVER;
  private int seenLaneChanges;

  Travel(
      AgentContext context, Body body, OwnHolding own, Navigator navigator, Resumption resumption) {
    this.resumption = resumption;
    this.context = context;
    this.body = body;
    this.own = own;
    this.navigator = navigator;
  }

  /** Takes up the position that the last boot saved. */
  public void startAsSaved(SavedPart saved) {
    String stand = body.position().stand();
    if (saved.getAway()) {
      takeAway(stand);
    } else if (saved.getWayCount() > 1 && saved.getWay(0).equals(stand)) {
      own.presumeOn(saved.getWayList());
      halted(stand);
    }
  }

  /** Whether the robot has been cleared for a step beyond the place where it can next stop. */
  public boolean hasStepsAhead() {
    return own.stepsAhead() > 0;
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
    if (body.position().hasReached(goal) && !hasStepsAhead()) {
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
    int edge = hasStepsAhead() ? clearedEdges(1)[0] : -1;
    return edge >= 0 && limits().ofMove(edge).length > 0
        ? Timing.nanos(map().edge(edge).travelSeconds()) + SECOND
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
    if (hasStepsAhead()) {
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

  /** The robot gives up all that it holds, on the operator's word. */
  void takeAway(String goal) {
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
    } else if (body.isMoving() && !hasStepsAhead()) {
      // Its own way may have a capacity now, and the drive may be unable to stop short of that.
      SiteGraph old = before.places();
      own.holdSteps(body.edgesAhead().mapToObj(edge -> old.name(old.edge(edge).to())).toList());
    }
    body.dropWayAhead();
    if (body.position() instanceof Position.Standing && hasStepsAhead()) {
      own.stopListening();
    } else {
      halted(goal);
    }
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
    int[] edges = clearedEdges(own.usableSteps());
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
    keepStepsUntil = NEVER;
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
      int[] edges = clearedEdges(own.usableSteps());
      BitSet closed = context.loaded().closedEdges();
      if (Arrays.stream(edges)
          .noneMatch(edge -> edge < 0 || navigator.isInDoubt(edge) || closed.get(edge))) {
        body.extend(edges);
      }
    }
  }

  /**
   * From the robot's stand to so many steps beyond its position. An edge that the map lacks is -1.
   */
  private int[] clearedEdges(int steps) {
    int[] places =
        own.way().places().stream()
            .limit((long) body.position().places().size() + steps)
            .mapToInt(map()::indexOf)
            .toArray();
    return IntStream.range(1, places.length)
        .map(k -> places[k - 1] < 0 ? -1 : map().edgeBetween(places[k - 1], places[k]))
        .toArray();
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
    keepStepsUntil = state.sync(keepStepsUntil);
    seenLaneChanges = state.sync(seenLaneChanges);
  }
}
