package dev.roost.harness.stress;

import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.run.RunResult;

/** After healing, the robots that are left settle on their target. */
final class SettlingChecker implements Checker {
  @Override
  public void recovered(VirtualSwarm swarm) {
    RunResult result = swarm.result();
    if (result.settledAtSeconds().isEmpty() && swarm.truth().robots() > 0) {
      throw new Violation(
          "settling: the counts are %s and the target is %s"
              .formatted(result.finalCounts(), result.finalTarget()));
    }
    if (!swarm.allInService()) {
      throw new Violation("settling: a robot with a sound drive is still out of service");
    }
  }
}
