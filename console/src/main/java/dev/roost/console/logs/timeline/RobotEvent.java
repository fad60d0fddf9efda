package dev.roost.console.logs.timeline;

/**
 * Something that happened to a robot, or to a recording if {@code robot} is empty.
 *
 * @param site where the robot counts afterwards; empty if it does not, or nobody knows
 * @param origin the site that it left, for a departure; empty otherwise
 * @param detail for people
 */
public record RobotEvent(
    long nanos, String robot, Kind kind, String site, String origin, String detail) {
  /** The first four change the counts, as in {@link dev.roost.harness.run.RunObserver}. */
  public enum Kind {
    PLACED,
    REMOVED,
    DEPARTED,
    ARRIVED,
    MOVE_FAILED,
    ALERT_RAISED,
    ALERT_CLEARED,
    CONNECTED,
    DISCONNECTED,
    REVISED,
    PAUSED,
    RESUMED,
    CLOCK_SET,
    GAP
  }
}
