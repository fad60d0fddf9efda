package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Output;
import dev.roost.core.time.Timing;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Decision;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the robot is, the site that it is bound for, and the move that it is on. */
final class Journey {
  private static final int[] NO_EDGES = {};

  private final Outbox outbox;
  private final double moveTimeoutSeconds;

  private String stand;
  private String goal;
  private long goalSince;
  private Move move;
  private boolean moving;
  private long setOutAt;

  /**
   * The edges of the way to the goal, of which those from {@code nextEdge} on are still to come.
   */
  private int[] way = NO_EDGES;

  private int nextEdge;

  /** A move that failed or was cancelled. The drive may yet report that the robot got there. */
  private long givenUpMove;

  private String givenUpEnd = "";

  Journey(AgentSetup setup, Outbox outbox) {
    this.outbox = outbox;
    moveTimeoutSeconds = setup.moveTimeoutSeconds();
    stand = setup.memory().site();
    goal = stand;
    Site here = new Site(stand, 0, 0);
    move = new Move(0, here, here, 0);
  }

  /** The site or waypoint where the robot last stood. */
  String stand() {
    return stand;
  }

  /** Where it counts: its site, or the end of its trip. */
  String goal() {
    return goal;
  }

  long goalSince() {
    return goalSince;
  }

  /** The next place where it can stop. */
  String nextStop() {
    return moving ? move.to().name() : stand;
  }

  /** The move under way, or the last one. */
  Move move() {
    return move;
  }

  boolean isMoving() {
    return moving;
  }

  /** Whether it is moving, or has stopped short of its goal. */
  boolean isTravelling() {
    return moving || !goal.equals(stand);
  }

  long setOutAt() {
    return setOutAt;
  }

  /** When the move under way will have taken too long. */
  long timesOutAt() {
    return moving ? setOutAt + Timing.nanos(2 * move.travelSeconds() + moveTimeoutSeconds) : NEVER;
  }

  IntStream edgesAhead() {
    return Arrays.stream(way, nextEdge, way.length);
  }

  boolean hasWayAhead() {
    return nextEdge < way.length;
  }

  void aimAt(long now, String site) {
    if (!site.equals(goal)) {
      dropWayAhead();
      goal = site;
      goalSince = now;
    }
  }

  /** The goal is another now, and the way ahead leads towards that too. */
  void swapGoal(long now, String site) {
    goal = site;
    goalSince = now;
  }

  /** The way is longer now. These are all its edges, from the one that the robot is on. */
  void extend(Mission mission, int[] edges) {
    way = edges;
    nextEdge = 1;
    outbox.add(new Output.Extend(new RouteMoves(mission, edges, 0, move.number())));
  }

  /** Takes this way from where the robot stands. */
  void plan(int[] edges) {
    way = edges;
    nextEdge = 0;
  }

  /** Starts the next move of the way. The decision holds the reasons, and gets the move added. */
  void go(long now, Mission mission, Decision.Builder decision) {
    List<Move> route = new RouteMoves(mission, way, nextEdge++, move.number() + 1);
    move = route.get(0);
    moving = true;
    setOutAt = now;
    decision
        .setMove(move.number())
        .setOrigin(stand)
        .setDestination(nextStop())
        .setGoal(goal.equals(nextStop()) ? "" : goal);
    outbox.add(new Output.Go(move, decision.build(), route));
  }

  /** The robot will stop at the next place, and find its way anew from there. */
  void dropWayAhead() {
    if (moving && hasWayAhead()) {
      outbox.add(new Output.StopAfter(move));
    }
    plan(NO_EDGES);
  }

  void arrive() {
    stand = move.to().name();
    moving = false;
    givenUpEnd = "";
  }

  /** The move is over, and the robot is taken to be where that began. */
  void giveUp() {
    if (moving) {
      givenUpMove = move.number();
      givenUpEnd = move.to().name();
      moving = false;
    }
    plan(NO_EDGES);
  }

  /** Gives the move up, and tells the drive to. */
  void cancel() {
    if (moving) {
      outbox.add(new Output.Cancel(move));
    }
    giveUp();
  }

  /** Where the move with this number led, if it was given up and nothing has been heard since. */
  Optional<String> endOfGivenUp(long number) {
    return number == givenUpMove && !givenUpEnd.isEmpty()
        ? Optional.of(givenUpEnd)
        : Optional.empty();
  }

  /** The robot is at this place, whatever was believed. */
  void standAt(String place) {
    cancel();
    stand = place;
  }

  void sync(SnapshotCodec state) {
    stand = state.sync(stand);
    goal = state.sync(goal);
    goalSince = state.sync(goalSince);
    move =
        new Move(
            state.sync(move.number()),
            sync(state, move.from()),
            sync(state, move.to()),
            state.sync(move.travelSeconds()));
    moving = state.sync(moving);
    setOutAt = state.sync(setOutAt);
    way = state.sync(way);
    nextEdge = state.sync(nextEdge);
    givenUpMove = state.sync(givenUpMove);
    givenUpEnd = state.sync(givenUpEnd);
  }

  /** The mission that the move began under may be gone, so its sites are kept whole. */
  private static Site sync(SnapshotCodec state, Site site) {
    Site.Position at = site.position() == null ? new Site.Position(0, 0) : site.position();
    return new Site(
        state.sync(site.name()),
        state.sync(site.target()),
        state.sync(site.start()),
        state.sync(site.position() != null)
            ? new Site.Position(state.sync(at.x()), state.sync(at.y()))
            : null,
        syncIfPresent(state, site.zone()),
        state.sync(site.waypoint()),
        syncIfPresent(state, site.level()),
        state.sync(site.capacity()),
        state.sync(site.atLeast()),
        state.sync(site.chargers()));
  }

  private static @Nullable String syncIfPresent(SnapshotCodec state, @Nullable String text) {
    return state.sync(text != null) ? state.sync(Objects.requireNonNullElse(text, "")) : null;
  }
}
