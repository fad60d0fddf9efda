package dev.roost.core.body;

import dev.roost.core.snapshot.SnapshotCodec;
import java.util.List;

/**
 * Where a robot's body may be. Places go by their names, since the mission can change under a
 * robot. The keeper uses the same type for what it hears of the others.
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

  /** Whether it is known to have set out from its stand. */
  default boolean hasSetOut() {
    return this instanceof Moving || this instanceof BrokenDown;
  }

  /** Whether a robot that is bound for this place has got there. */
  default boolean hasReached(String place) {
    return !(this instanceof Moving) && stand().equals(place);
  }

  record Standing(String stand) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand);
    }
  }

  record Moving(String stand, String to) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand, to);
    }

    @Override
    public String nextStop() {
      return to;
    }
  }

  /** The drive broke during a move, so the robot may be anywhere on that edge. */
  record BrokenDown(String stand, String to) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand, to);
    }
  }

  /** A move has failed. The robot keeps the edge until its stand is known to have room for it. */
  record FellBack(String stand, String to) implements Position {
    @Override
    public List<String> places() {
      return List.of(stand, to);
    }
  }

  static Position sync(SnapshotCodec state, Position position) {
    String kind = state.sync(position.getClass().getSimpleName());
    String stand = state.sync(position.stand());
    String to = state.sync(position.places().get(position.places().size() - 1));
    return switch (kind) {
      case "Moving" -> new Moving(stand, to);
      case "BrokenDown" -> new BrokenDown(stand, to);
      case "FellBack" -> new FellBack(stand, to);
      default -> new Standing(stand);
    };
  }
}
