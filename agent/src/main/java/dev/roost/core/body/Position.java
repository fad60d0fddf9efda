package dev.roost.core.body;

import dev.roost.core.snapshot.SnapshotCodec;
import java.util.List;

/**
 * Where a robot's body may be. Only the drive's word or the operator's narrows it. Places go by
 * their names, since the mission can change under a robot. The keeper uses the same type for what
 * it hears of the others.
 */
public sealed interface Position {
  /** The site or waypoint where the robot last stood. */
  String stand();

  /** Its stand, and then the far end of the edge that it may be on. */
  List<String> places();

  /** The next place where it can stop. */
  default String nextStop() {
    return stand();
  }

  /** Whether another robot may have its stand. */
  default boolean hasLeftStand() {
    return false;
  }

  /** Whether a robot that is bound for this place has got there. */
  default boolean hasReached(String place) {
    return !(this instanceof OnEdge) && stand().equals(place);
  }

  record Standing(String stand) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand);
    }
  }

  /** A move has begun, and the drive has yet to say where it ended. */
  sealed interface OnEdge extends Position {
    String to();

    @Override
    default List<String> places() {
      return List.of(stand(), to());
    }

    @Override
    default String nextStop() {
      return to();
    }
  }

  record Moving(String stand, String to, boolean hasLeftStand) implements OnEdge {}

  /** The move has timed out, the drive has broken, or the agent has restarted. */
  record Halted(String stand, String to, boolean hasLeftStand) implements OnEdge {}

  /**
   * The drive says that the robot is back. It keeps the edge until its stand is known to have room.
   */
  record FellBack(String stand, String to) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand, to);
    }
  }

  /** The operator has taken the robot off the floor. Its one place is none that a map can have. */
  record Away(String stand) implements Position {
    @Override
    public List<String> places() {
      return List.of("");
    }
  }

  static Position sync(SnapshotCodec state, Position position) {
    String kind = state.sync(position.getClass().getSimpleName());
    String stand = state.sync(position.stand());
    String to = state.sync(position.places().get(position.places().size() - 1));
    boolean left = state.sync(position.hasLeftStand());
    return switch (kind) {
      case "Moving" -> new Moving(stand, to, left);
      case "Halted" -> new Halted(stand, to, left);
      case "FellBack" -> new FellBack(stand, to);
      case "Away" -> new Away(stand);
      default -> new Standing(stand);
    };
  }
}
