package dev.roost.harness.stress;

import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunResult;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;

/**
 * Once the faults have healed, a swarm does not stand still for long while a robot has a trip to
 * make. A robot that drove blind can close a circle of waits. If {@code stuck} says so, the
 * operator carries it off, and the rest must then go on.
 */
final class DeadlockChecker implements Checker {
  /**
   * Longer than a benched robot's rests after short faults, and than a blocked lane stays closed.
   */
  private static final double LONGEST_STANDSTILL_SECONDS = 400;

  private final Strangers strangers;
  private double progressAt;
  private long moves;
  private boolean heardOfATrip;
  private boolean heardStuck;

  DeadlockChecker(Scenario scenario, Strangers strangers) {
    this.strangers = strangers;
    progressAt = scenario.endSeconds();
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    heardOfATrip |= !message.getPresence().getOrigin().isEmpty();
    heardStuck |= message.getPresence().getAlertsList().contains(Alert.ALERT_STUCK);
  }

  @Override
  public void inspect(VirtualSwarm swarm) {
    GroundTruth truth = swarm.truth();
    if (truth.moves() > moves || !heardOfATrip) {
      moves = truth.moves();
      progressAt = Math.max(progressAt, swarm.seconds());
    } else if (swarm.seconds() - progressAt > LONGEST_STANDSTILL_SECONDS) {
      clearTheFloor(swarm);
      progressAt = swarm.seconds();
    }
    heardOfATrip = false;
    heardStuck = false;
  }

  private void clearTheFloor(VirtualSwarm swarm) {
    if (!heardStuck || strangers.thatDroveBlind().isEmpty()) {
      RunResult result = swarm.result();
      throw new Violation(
          "deadlock: no robot moves, though the counts are %s and the target is %s"
              .formatted(result.finalCounts(), result.finalTarget()));
    }
    for (String robot : strangers.thatDroveBlind()) {
      swarm.carryOff(robot);
      strangers.forget(robot);
    }
  }
}
