package dev.roost.console.operate;

import dev.roost.proto.Alert;

/** What to do about a robot's trouble, for {@code status} and the monitor alike. */
public final class Remedies {
  public static final String SILENT = "Check its power and its radio.";
  public static final String OUT_OF_SERVICE = "Read its log for the cause.";

  private Remedies() {}

  public static String of(Alert alert) {
    return switch (alert) {
      case ALERT_UNHEARD -> "Let its login write and read the topics that end in its id.";
      case ALERT_DUPLICATE_ID -> "Give each robot an id of its own.";
      case ALERT_DRIVE_FAULT ->
          "Check its drive. Its log says what failed. If you tow it away, say so with 'roost release --gone'.";
      case ALERT_LOW_BATTERY -> "Charge it, if it does not go by itself.";
      case ALERT_MISSION_MISMATCH -> "Deploy the mission again. Its log says what it refused.";
      case ALERT_OFF_MAP -> "Carry it to a site, and start it there.";
      case ALERT_LAW_FAULT -> "Mend the law. Its log has the error.";
      case ALERT_SLOW_LINK -> "Relieve the broker or the network.";
      case ALERT_LOG_FAULT, ALERT_STORAGE_FAULT -> "Free or replace its disk.";
      case ALERT_DEAD_SPOT -> "Check the radio there, and the robots.";
      case ALERT_LANE_BLOCKED -> "Clear the lane, or close it.";
      case ALERT_STUCK -> "Move the robots that stand there. A stuck robot's log names them.";
      case ALERT_NO_ROOM -> "Raise a capacity, give another site a target, or take robots away.";
      case ALERT_NO_CHARGER -> "Clear the way to the chargers, or add some.";
      case ALERT_CHARGER_FAULT -> "Mend the charger.";
      case ALERT_ROOM_UNKNOWN ->
          "Switch the robots in brackets on, or take them off the floor and release them as gone.";
      case ALERT_SUBSCRIPTION_REFUSED -> "Check the broker's access list and limits.";
      case ALERT_UNSPECIFIED, UNRECOGNIZED -> "Read its log. This console is older than the robot.";
    };
  }
}
