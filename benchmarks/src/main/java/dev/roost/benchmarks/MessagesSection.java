package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import dev.roost.core.step.Input;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Counts the messages that reach robots on the paper's graph. The counts do not vary by machine.
 */
record MessagesSection(List<Integer> swarmSizes) implements Section {
  private static final double LIMIT_SECONDS = 300;
  private static final double WINDOW_SECONDS = 10;

  /** Deliveries per second: to the average robot, and to the busiest, which is a counter. */
  private record Load(double mean, double most) {}

  private static final class MeteredSwarm implements SwarmProbe, AutoCloseable {
    private final Map<String, Integer> deliveries = new HashMap<>();
    private final VirtualSwarm swarm;

    MeteredSwarm(Mission mission) {
      swarm =
          new AgentsModel(mission, LinkSettings.DEFAULT, Scenario.NONE)
              .swarm(new RunSettings(1, LIMIT_SECONDS), RunObserver.NONE, this);
      swarm.formAndRelease();
    }

    @Override
    public void delivered(double seconds, String robot, Input.Received message) {
      deliveries.merge(robot, 1, Integer::sum);
    }

    Load untilSettled() {
      return until(() -> swarm.truth().settledAtSeconds().isPresent());
    }

    Load overWindow() {
      double endSeconds = swarm.seconds() + WINDOW_SECONDS;
      return until(() -> swarm.seconds() >= endSeconds);
    }

    private Load until(BooleanSupplier done) {
      deliveries.clear();
      double began = swarm.seconds();
      do {
        if (swarm.seconds() >= LIMIT_SECONDS) {
          throw new IllegalStateException("the swarm did not settle");
        }
        swarm.advance(LIMIT_SECONDS);
      } while (!done.getAsBoolean());
      double seconds = swarm.seconds() - began;
      IntSummaryStatistics counts =
          deliveries.values().stream().mapToInt(Integer::intValue).summaryStatistics();
      return new Load(
          counts.getSum() / seconds / swarm.truth().robots(), counts.getMax() / seconds);
    }

    @Override
    public void close() {
      swarm.close();
    }
  }

  @Override
  public void measure(Results results) {
    for (int robots : swarmSizes) {
      String size = figure(robots) + " robots: ";
      Mission mission = BenchmarkMissions.paper(robots, LawSpec.DEFAULT);
      try (MeteredSwarm settling = new MeteredSwarm(mission);
          MeteredSwarm churning =
              new MeteredSwarm(BenchmarkMissions.paper(robots, BenchmarkMissions.PAPERS_LAW))) {
        Load moving = settling.untilSettled();
        // The last moves still echo in the first window.
        settling.overWindow();
        Load resting = settling.overWindow();
        results.atMost(size + "deliveries per robot while moving, settle", moving.mean, 20, "/s");
        results.atMost(size + "the same, quadratic", churning.overWindow().mean, 20, "/s");
        results.atMost(size + "the same, at rest", resting.mean, 5, "/s");
        results.note(
            size + "the busiest counter, moving and at rest",
            figure(moving.most) + "/s and " + figure(resting.most) + "/s");
      }
      results.note(size + "an all-to-all heartbeat (calculated)", allToAll(mission), "/s");
    }
  }

  /** If, at the target, every robot heard all at its own and neighbouring sites once a second. */
  private static double allToAll(Mission mission) {
    int[] counts = mission.targetCounts(mission.robots());
    double deliveries = 0;
    for (int site = 0; site < counts.length; site++) {
      int around = Arrays.stream(mission.graph().neighbours(site)).map(n -> counts[n]).sum();
      deliveries += (double) counts[site] * (counts[site] - 1 + around);
    }
    return deliveries / mission.robots();
  }
}
