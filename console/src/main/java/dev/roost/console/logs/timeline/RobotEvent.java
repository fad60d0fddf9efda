package dev.roost.console.logs.timeline;

import dev.roost.proto.Duty;

/**
 * Something that happened to a robot, or to a recording if {@code robot} is empty.
 *
 * @param site where the robot stands afterwards, or the far end of its edge; empty if it does not,
 *     or nobody knows
 * @param origin the site that it left, for a departure; empty otherwise
 * @param detail for people
 * @param goal where the census should count it, which is the end of its trip
 * @param duty afterwards. With any but work, it counts nowhere.
 */
public record RobotEvent(
    long nanos,
    String robot,
    Kind kind,
    String site,
    String origin,
    String detail,
    String goal,
    Duty duty) {
  /** The detail of a removal after which the robot still runs. */
  public static final String OUT_OF_SERVICE = "out of service";

  public boolean isOffDuty() {
    return duty != Duty.DUTY_WORK;
  }

  /** The first five change the counts, as in {@link dev.roost.harness.run.RunObserver}. */
  public enum Kind {
    PLACED,
    REMOVED,
    DEPARTED,
    ARRIVED,
    DUTY_CHANGED,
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
