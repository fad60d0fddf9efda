package dev.roost.harness.run;

import dev.roost.drive.Move;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A robot's body, which stands at a place or is on one edge, and tells a watcher of all that it
 * does. It knows nothing of orders and reports. Not thread-safe.
 */
final class Vehicle {
  private final DriveKind kind;
  private final Motion motion;
  private final BiConsumer<BodyChange, Move> watcher;
  private String place;
  private boolean driving;
  private boolean clear;
  private boolean fellBack;

  Vehicle(DriveKind kind, Motion motion, String place, BiConsumer<BodyChange, Move> watcher) {
    this.kind = kind;
    this.motion = motion;
    this.place = place;
    this.watcher = watcher;
  }

  /** Where it stands, or last stood. */
  String place() {
    return place;
  }

  @Nullable Move edge() {
    return motion.edge();
  }

  /** Also while it is stalled or hangs. */
  boolean isDriving() {
    return driving;
  }

  /** One that has fallen back may still be waiting to get into its origin. */
  boolean isAtAPlace() {
    return motion.edge() == null && !fellBack;
  }

  boolean arrivesWithin(double seconds) {
    Move edge = motion.edge();
    return edge != null
        && driving
        && !motion.isStalled()
        && edge.travelSeconds() - motion.doneSeconds() < seconds;
  }

  /**
   * Sets out on the move, or goes on along the edge that it is on.
   *
   * @param hangs it gets no further than half-way
   * @param atEnd runs when the travel time is up, and must end the move
   */
  void drive(Move move, BodyChange start, boolean hangs, Runnable onClear, Runnable atEnd) {
    Move edge = motion.edge() == null ? move : motion.edge();
    if (motion.edge() == null) {
      motion.enter(move);
      clear = false;
    }
    driving = true;
    watcher.accept(start, edge);
    Runnable rest =
        hangs
            ? () ->
                motion.driveTo(Math.max(motion.doneSeconds(), edge.travelSeconds() / 2), () -> {})
            : () -> motion.driveTo(edge.travelSeconds(), atEnd);
    if (!kind.solid()) {
      rest.run();
      return;
    }
    motion.driveTo(
        Math.max(motion.doneSeconds(), kind.leaveSeconds(edge.travelSeconds())),
        () -> {
          clear = true;
          watcher.accept(BodyChange.CLEARED, edge);
          rest.run();
          onClear.run();
        });
  }

  void arrive(Move edge) {
    place = edge.to().name();
    endMove(BodyChange.ARRIVED, edge);
  }

  /** The move is given up, and the body is back where it began. */
  void fail(Move edge) {
    endMove(kind.solid() ? BodyChange.FELL_BACK : BodyChange.RETURNED, edge);
  }

  void halt() {
    Move edge = motion.edge();
    if (edge == null || !driving) {
      return;
    }
    if (kind.solid() && (clear || fellBack || motion.doneSeconds() > 0)) {
      motion.stop();
      driving = false;
      watcher.accept(BodyChange.HALTED, edge);
    } else {
      endMove(BodyChange.RETURNED, edge);
    }
  }

  /** Drives back to the origin, whatever is there. */
  void turnBack(Move edge, Runnable then) {
    driving = true;
    clear = false;
    watcher.accept(BodyChange.TURNED_BACK, edge);
    motion.driveTo(
        0,
        () -> {
          endMove(BodyChange.RETURNED, edge);
          then.run();
        });
  }

  void tellUnattended() {
    Move edge = motion.edge();
    if (edge != null) {
      watcher.accept(BodyChange.UNATTENDED, edge);
    }
  }

  private void endMove(BodyChange change, Move edge) {
    motion.leaveEdge();
    driving = false;
    fellBack = change == BodyChange.FELL_BACK;
    watcher.accept(change, edge);
  }
}
