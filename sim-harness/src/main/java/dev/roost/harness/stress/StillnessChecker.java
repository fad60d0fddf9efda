package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.harness.agents.VirtualSwarm;

/** Once settled and undisturbed, no robot moves. */
final class StillnessChecker implements Checker {
  private boolean atRest;

  @Override
  public void recovered(VirtualSwarm swarm) {
    atRest = true;
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (atRest) {
      throw new Violation("stillness: %s left %s in a settled swarm".formatted(robot, site));
    }
  }
}
