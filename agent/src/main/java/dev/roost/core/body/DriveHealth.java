package dev.roost.core.body;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.proto.Alert;
import dev.roost.proto.LaneReport;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Whether the robot's drive can be relied on. Failed moves take it out of service only if the lanes
 * are not to blame: it has failed on two that nobody else has, or others have got through.
 */
public final class DriveHealth {
  private static final int FAILURES_TO_LEAVE_SERVICE = 3;
  private static final long FIRST_REST_OUT_OF_SERVICE = 60 * SECOND;
  private static final long LONGEST_REST = 3600 * SECOND;
  private static final int MOST_DOUBLINGS = 6;

  /** Between tries of a lane that may be blocked, for a robot that has no other way. */
  private static final long REST_IN_SERVICE = 15 * SECOND;

  /**
   * A crossing this long before a robot's first failure still speaks for the lane, if none against.
   */
  static final long RECENT_CROSSING = 30 * SECOND;

  private final AgentContext context;
  private final Alerts alerts;
  private Condition condition = Condition.READY;
  private int failuresInARow;
  private int timesBlamed;
  private long restsUntil = NEVER;

  // The failures since the last success.
  private int[] failedLanes = {};
  private long firstSetOutAt;

  /** Another robot has got through a lane since this one failed on it, and this one fails still. */
  private boolean outdone;

  DriveHealth(AgentContext context, Alerts alerts) {
    this.context = context;
    this.alerts = alerts;
  }

  public boolean isInService() {
    return condition == Condition.READY && !isBenched();
  }

  /** Whether it may begin a trip. */
  public boolean isReady() {
    return condition == Condition.READY && restsUntil == NEVER;
  }

  /** Whether it may go on with one. A low battery should not be left standing in a lane. */
  public boolean canDrive() {
    return condition != Condition.BROKEN && restsUntil == NEVER;
  }

  /** Whether it is not broken, and its last move did not fail. */
  boolean isSound() {
    return !isBroken() && failuresInARow == 0;
  }

  public boolean isBroken() {
    return condition == Condition.BROKEN;
  }

  public boolean hasLowBattery() {
    return condition == Condition.LOW_BATTERY;
  }

  long restsUntil() {
    return restsUntil;
  }

  private boolean isBenched() {
    return timesBlamed > 0 && restsUntil != NEVER;
  }

  void hear(long now, DriveEvent.Health health) {
    if (health.condition() != condition) {
      condition = health.condition();
      if (condition == Condition.BROKEN) {
        withdrawReports(now);
      } else if (condition == Condition.READY && restsUntil != NEVER) {
        succeeded();
      }
      alerts.set(Alert.ALERT_LOW_BATTERY, condition == Condition.LOW_BATTERY, health.detail());
      alertIfFaulty(health.detail());
    }
  }

  void succeeded() {
    failuresInARow = 0;
    timesBlamed = 0;
    outdone = false;
    forgetLanes();
    endRest();
  }

  /** The lanes go by other indexes now. */
  void forgetLanes() {
    failedLanes = new int[0];
  }

  /** The lane is -1 if the mission no longer has it. */
  void failed(long now, int lane, long moveBeganAt, String reason) {
    firstSetOutAt = failuresInARow++ == 0 ? moveBeganAt : firstSetOutAt;
    if (lane >= 0 && condition != Condition.BROKEN) {
      outdone |=
          Arrays.stream(failedLanes)
              .anyMatch(earlier -> context.lanes().crossedAt(earlier) > firstSetOutAt);
      failedLanes =
          IntStream.concat(IntStream.of(lane), Arrays.stream(failedLanes))
              .distinct()
              .limit(FAILURES_TO_LEAVE_SERVICE)
              .toArray();
      context.lanes().failed(now, lane, context.boot());
    }
    boolean repeated = failuresInARow >= FAILURES_TO_LEAVE_SERVICE;
    timesBlamed = repeated && (lane < 0 || isToBlame(lane)) ? timesBlamed + 1 : 0;
    if (timesBlamed > 0) {
      withdrawReports(now);
      restsUntil =
          now
              + Math.min(
                  FIRST_REST_OUT_OF_SERVICE << Math.min(timesBlamed - 1, MOST_DOUBLINGS),
                  LONGEST_REST);
    } else {
      restsUntil = now + (repeated ? REST_IN_SERVICE : failuresInARow * SECOND);
    }
    alertIfFaulty(failuresInARow + " moves in a row failed; the last: " + reason);
  }

  private boolean isToBlame(int lane) {
    boolean onSeveralLanes =
        Arrays.stream(failedLanes).filter(this::onlyThisRobotFailsOn).count() > 1;
    boolean wasJustPassable = context.lanes().crossedAt(lane) > firstSetOutAt - RECENT_CROSSING;
    return outdone
        || (onlyThisRobotFailsOn(lane) && (timesBlamed > 0 || onSeveralLanes || wasJustPassable));
  }

  private boolean onlyThisRobotFailsOn(int lane) {
    LaneReport report = context.lanes().of(lane);
    return report.getState() == LaneReport.State.CLEAR
        || (report.getState() == LaneReport.State.SUSPECT && report.getWitness() == context.boot());
  }

  /** If a lane is blocked after all, the next robot to fail on it will say so. */
  private void withdrawReports(long now) {
    for (int lane : failedLanes) {
      if (context.lanes().of(lane).getState() != LaneReport.State.CLEAR) {
        context.lanes().clear(now, lane, context.boot());
      }
    }
  }

  void endRest() {
    restsUntil = NEVER;
    alertIfFaulty("");
  }

  private void alertIfFaulty(String detail) {
    alerts.set(Alert.ALERT_DRIVE_FAULT, isBenched() || condition == Condition.BROKEN, detail);
  }

  void sync(SnapshotCodec state) {
    condition = Condition.valueOf(state.sync(condition.name()));
    failuresInARow = state.sync(failuresInARow);
    timesBlamed = state.sync(timesBlamed);
    restsUntil = state.sync(restsUntil);
    failedLanes = state.sync(failedLanes);
    firstSetOutAt = state.sync(firstSetOutAt);
    outdone = state.sync(outdone);
  }
}
