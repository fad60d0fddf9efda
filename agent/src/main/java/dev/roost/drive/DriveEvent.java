package dev.roost.drive;

/** What a drive tells its agent. */
public sealed interface DriveEvent {
  /**
   * The robot's body is clear of the origin of the move with this number, so another robot may be
   * sent there. A drive that never says so keeps the origin until it arrives.
   */
  record Left(long move) implements DriveEvent {}

  /** The robot has reached the destination of the move with this number. */
  record Arrived(long move) implements DriveEvent {}

  /**
   * The move was given up. The robot counts at its origin again, unless it is located elsewhere.
   */
  record Failed(long move, String reason) implements DriveEvent {}

  /** The robot stands at this site, whatever the agent believed. Any move under way is over. */
  record Located(String site) implements DriveEvent {}

  /** Whether the robot can take moves. One that cannot is left out of the census. */
  record Health(Condition condition, String detail) implements DriveEvent {}

  /**
   * The battery's state. Report it when it changes by a hundredth, and when charging starts or
   * stops.
   *
   * @param level from 0 for empty to 1 for full
   */
  record Charge(double level, boolean charging) implements DriveEvent {}

  /** An agent takes its drive to be ready until told otherwise. */
  enum Condition {
    READY,
    LOW_BATTERY,
    BROKEN
  }
}
