package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Scenario;
import org.jspecify.annotations.Nullable;

/** Outages that end before anyone is lost cost no move, if they strike a swarm at rest. */
final class OutageChecker implements Checker {
  /** Every counter has heard of the last move by then. */
  private static final double REST_SECONDS = 10;

  private final double firstOutageSeconds;
  private @Nullable VirtualSwarm swarm;

  OutageChecker(Scenario scenario) {
    firstOutageSeconds =
        scenario.episodes().stream().mapToDouble(Scenario.Episode::atSeconds).min().orElse(0);
  }

  @Override
  public void released(VirtualSwarm releasedSwarm) {
    swarm = releasedSwarm;
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (swarm != null
        && swarm.truth().settledAtSeconds().orElse(firstOutageSeconds) + REST_SECONDS
            <= firstOutageSeconds) {
      throw new Violation("outages: %s left %s in a swarm that was at rest".formatted(robot, site));
    }
  }
}
