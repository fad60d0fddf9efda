package dev.roost.core.body;

/** What a report of the drive, or a time-out, has meant for the robot's position. */
public enum BodyNews {
  NONE,
  /** The move under way has ended where it should. */
  ARRIVED,
  /** The drive says that the robot stands where it was taken to stand. */
  CONFIRMED,
  /** A move has failed, or the robot has turned up at another place. */
  DISPLACED,
  /** The drive works again after it broke on an edge. */
  RECOVERED
}
