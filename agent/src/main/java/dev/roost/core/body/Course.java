package dev.roost.core.body;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The moves that the drive has been given: the latest one, and the way that follows it. */
final class Course {
  private static final int[] NO_EDGES = {};
  private static final Move NO_MOVE = new Move(0, new Site("", 0, 0), new Site("", 0, 0), 0);

  private Move move = NO_MOVE;
  private long setOutAt;

  /** The edges of the way, of which those from {@code nextEdge} on are still to come. */
  private int[] way = NO_EDGES;

  private int nextEdge;

  /** A move that failed or was cancelled. The drive may yet report that the robot got there. */
  private Move abandoned = NO_MOVE;

  /** The move under way, or the last one. */
  Move move() {
    return move;
  }

  long setOutAt() {
    return setOutAt;
  }

  IntStream edgesAhead() {
    return Arrays.stream(way, nextEdge, way.length);
  }

  boolean hasWayAhead() {
    return nextEdge < way.length;
  }

  void plan(int[] edges) {
    way = edges;
    nextEdge = 0;
  }

  void dropWayAhead() {
    plan(NO_EDGES);
  }

  /** Begins the next move, and returns it with all that follow. */
  List<Move> advance(long now, Mission mission) {
    List<Move> route = new RouteMoves(mission, way, nextEdge++, move.number() + 1);
    move = route.get(0);
    setOutAt = now;
    return route;
  }

  /** Takes a longer way that begins with the move under way, and returns its moves. */
  List<Move> extend(Mission mission, int[] edges) {
    way = edges;
    nextEdge = 1;
    return new RouteMoves(mission, edges, 0, move.number());
  }

  void forgetAbandoned() {
    abandoned = NO_MOVE;
  }

  void abandonMove() {
    abandoned = move;
    dropWayAhead();
  }

  /** Where the move with this number led, if it was abandoned and none has been completed since. */
  Optional<String> endOfAbandoned(long number) {
    return number > 0 && number == abandoned.number()
        ? Optional.of(abandoned.to().name())
        : Optional.empty();
  }

  void sync(SnapshotCodec state) {
    move = sync(state, move);
    setOutAt = state.sync(setOutAt);
    way = state.sync(way);
    nextEdge = state.sync(nextEdge);
    abandoned = sync(state, abandoned);
  }

  private static Move sync(SnapshotCodec state, Move move) {
    return new Move(
        state.sync(move.number()),
        sync(state, move.from()),
        sync(state, move.to()),
        state.sync(move.travelSeconds()));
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
