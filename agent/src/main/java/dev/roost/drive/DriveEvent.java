package dev.roost.drive;

/** What a drive tells its agent. */
public sealed interface DriveEvent {
  /**
   * The robot's body is clear of the origin of the move with this number, so another robot may be
   * sent there. A drive that never says so keeps the origin until it arrives.
   */
  record Left(long move) implements DriveEvent {}

  /**
   * The robot has reached the destination of the move with this number, which frees the edge. It
   * stands there, unless it is driving on along the next move of its route.
   */
  record Arrived(long move) implements DriveEvent {}

  /**
   * The move was given up. From a drive that is not {@link Condition#BROKEN}, this says that the
   * robot is back at the move's origin, and frees the way ahead. After {@link Left}, the robot
   * waits at the very start of the edge instead, since another may have taken its place.
   *
   * <p>If the robot is stuck on the edge, report {@code BROKEN} first. It then keeps its way, and
   * is given the same move again once the drive is ready.
   */
  record Failed(long move, String reason) implements DriveEvent {}

  /**
   * The robot rests at this site, whatever the agent believed. Any move under way is over, and all
   * else that the robot held is free. Never report a place that it is passing or has stopped
   * beyond.
   */
  record Located(String site) implements DriveEvent {}

  /**
   * Whether the robot can take moves. One that cannot is left out of the census. It says nothing of
   * where the robot is, and frees nothing.
   */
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
