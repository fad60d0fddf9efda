package dev.roost.harness.emulate;

import dev.roost.operator.RobotState;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.Map;

/**
 * Follows the robots that this process does not run: other parts', and real ones. Each robot's own
 * word on where its drive has taken it is the best truth to be had. Thread-safe.
 */
final class RemoteRobots {
  private static final int MOST_UNSEEN_MOVES = 10_000;

  private final ProcessShare part;
  private final GroundTruthFeed truth;
  private final Map<String, Presence> counted = new HashMap<>();

  RemoteRobots(ProcessShare part, GroundTruthFeed truth) {
    this.part = part;
    this.truth = truth;
  }

  synchronized void note(RobotState robot) {
    String id = robot.id();
    if (part.owns(id)) {
      return;
    }
    Presence now = robot.presence();
    if (!robot.isPresent() || (now.getOutOfService() && now.getDuty() == Duty.DUTY_WORK)) {
      counted.remove(id);
      if (robot.isPresent()) {
        truth.outOfService(id);
      } else {
        truth.lost(id);
      }
      return;
    }
    Presence before = counted.put(id, now);
    if (before == null) {
      truth.placed(id, now.getSite());
    }
    truth.dutyChanged(id, now.getDuty());
    if (before != null && before.getBoot() == now.getBoot() && now.getMoves() > before.getMoves()) {
      // Presences do not tell of every edge of a trip, but they count them.
      String from = robot.isTravelling() ? now.getOrigin() : before.getSite();
      for (long move = Math.max(before.getMoves(), now.getMoves() - MOST_UNSEEN_MOVES);
          move < now.getMoves();
          move++) {
        truth.departed(id, from, now.getSite(), now.getSite());
      }
    } else if (before != null && !before.getSite().equals(now.getSite())) {
      truth.placed(id, now.getSite());
    }
    if (!robot.isTravelling()) {
      truth.arrived(id);
    }
  }
}
