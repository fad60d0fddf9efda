package dev.roost.console.monitor;

import dev.roost.core.time.Timing;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Orders;
import java.util.function.Function;

/** What a robot is doing, in a word. The first that applies. */
enum RobotCondition {
  LOST,
  MISSING,
  OUT_OF_SERVICE,
  RECALLED,
  CHARGING,
  WAITING_TO_CHARGE,
  GOING_TO_CHARGE,
  WAITING,
  TRAVELLING,
  BEHIND_ON_ORDERS,
  PAUSED,
  STANDING;

  /** Tells the conditions of this swarm's robots. */
  static Function<RobotState, RobotCondition> within(SwarmState state, Mission mission) {
    Orders newest = state.orders();
    double lostAfterSeconds = Timing.seconds(Timing.lostAfter(mission.missingAfterSeconds()));
    return robot -> {
      if (robot.lastSeenSeconds() >= lostAfterSeconds
          || (robot.gone() && !isStillCounted(robot, state))) {
        return LOST;
      }
      return robot.gone() || robot.lastSeenSeconds() >= Timing.seconds(Timing.MISSING)
          ? MISSING
          : ofHeard(robot, newest);
    };
  }

  /** An outage sends a last will too. Whether that was a goodbye is for the counter to say. */
  private static boolean isStillCounted(RobotState robot, SwarmState state) {
    SiteState site = state.sites().get(robot.presence().getSite());
    return site != null
        && site.census().getMissing() > 0
        && robot.lastSeenSeconds() >= Timing.seconds(Timing.MISSING);
  }

  private static RobotCondition ofHeard(RobotState robot, Orders newest) {
    return switch (robot.duty()) {
      case DUTY_RECALLED -> RECALLED;
      case DUTY_CHARGING -> CHARGING;
      case DUTY_WAITING_TO_CHARGE -> WAITING_TO_CHARGE;
      case DUTY_GOING_TO_CHARGE -> GOING_TO_CHARGE;
      case DUTY_WORK, UNRECOGNIZED -> atWork(robot, newest);
    };
  }

  private static RobotCondition atWork(RobotState robot, Orders newest) {
    Orders followed = robot.presence().getOrders();
    if (!robot.isCounted()) {
      return OUT_OF_SERVICE;
    } else if (robot.waitsFor().isPresent() && !followed.getPaused()) {
      return WAITING;
    } else if (followed.getPaused() ? robot.isDriving() : robot.isTravelling()) {
      return TRAVELLING;
    } else if (followed.getRevision() < newest.getRevision()
        || followed.getPaused() != newest.getPaused()) {
      return BEHIND_ON_ORDERS;
    }
    return followed.getPaused() ? PAUSED : STANDING;
  }

  boolean isSilent() {
    return this == LOST || this == MISSING;
  }

  String words() {
    return Words.spaced(this);
  }
}
