package dev.roost.harness.agents;

import dev.roost.core.Journal;
import dev.roost.core.orders.MissionLoader;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.util.function.Function;

/**
 * The agents that run on robots, in virtual time.
 *
 * @param journals gives a new journal for each start of the robot with this id
 */
public record AgentsModel(
    Mission mission,
    LinkSettings link,
    Scenario scenario,
    Function<String, Journal> journals,
    MissionLoader loader,
    FleetOptions fleet)
    implements Model {
  private static final double SECONDS_AFTER_FAULTS = 30;

  public AgentsModel(
      Mission mission,
      LinkSettings link,
      Scenario scenario,
      Function<String, Journal> journals,
      MissionLoader loader) {
    this(mission, link, scenario, journals, loader, FleetOptions.DEFAULT);
  }

  public AgentsModel(
      Mission mission, LinkSettings link, Scenario scenario, Function<String, Journal> journals) {
    this(mission, link, scenario, journals, new MissionLoader());
  }

  public AgentsModel(Mission mission, LinkSettings link, Scenario scenario) {
    this(mission, link, scenario, robot -> Journal.NONE);
  }

  public AgentsModel withFleet(FleetOptions options) {
    return new AgentsModel(mission, link, scenario, journals, loader, options);
  }

  /** A swarm for the caller to run step by step. */
  public VirtualSwarm swarm(RunSettings settings, RunObserver observer, SwarmProbe probe) {
    return new VirtualSwarm(this, settings, observer, probe);
  }

  @Override
  public RunResult run(RunSettings settings, RunObserver observer) {
    try (VirtualSwarm swarm = swarm(settings, observer, SwarmProbe.NONE)) {
      boolean wanted = swarm.formAndRelease();
      while (wanted && swarm.seconds() < settings.endSeconds() && !isOver(swarm, settings)) {
        wanted = swarm.advance(settings.endSeconds());
      }
      return swarm.result();
    }
  }

  /** Settled is only proven once old messages and an old swarm size can no longer cause a move. */
  private boolean isOver(VirtualSwarm swarm, RunSettings settings) {
    if (mission.battery().isPresent()) {
      return false;
    }
    double settledAt = swarm.truth().settledAtSeconds().orElse(Double.POSITIVE_INFINITY);
    double afterFaults =
        scenario.episodes().isEmpty() ? 0 : scenario.endSeconds() + SECONDS_AFTER_FAULTS;
    double proof = 5 + 20 * link.delaySeconds();
    return swarm.seconds()
        >= Math.max(settledAt + proof, Math.max(afterFaults, settings.lastSampleSeconds()));
  }
}
