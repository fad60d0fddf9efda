package dev.roost.core.body;

/** What a report of the drive, or a time-out, has meant for the robot's position. */
public enum BodyNews {
  NONE,
  /** The body is clear of the origin of its move. */
  LEFT,
  /** The move under way has ended where it should. */
  ARRIVED,
  /** A move that was given up has ended where it should. The drive may have gone on from there. */
  ARRIVED_LATE,
  /** The drive says that the robot stands where it was taken to stand. */
  CONFIRMED,
  /** The drive says that the robot is back at its origin, or stands at another place. */
  DISPLACED,
  /** The move is over, and nobody has said where the robot is. */
  HALTED
}
