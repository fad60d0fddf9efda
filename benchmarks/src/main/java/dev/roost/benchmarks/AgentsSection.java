package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.batch.Spread;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.LawSpec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How fast and how large agents can be simulated. */
record AgentsSection(int largestSwarm) implements Section {
  private static final double MISSION_SECONDS = 30;
  private static final int ROUNDS = 3;
  private static final Duration LIMIT = Duration.ofMinutes(10);

  /** One swarm, from its first robot's start to the end of the mission time. */
  private record Trial(double virtualSeconds, double wallSeconds, double heapMegabytes) {
    static Trial of(int robots, LawSpec law) {
      AgentsModel model =
          new AgentsModel(
              BenchmarkMissions.paper(robots, law), LinkSettings.DEFAULT, Scenario.NONE);
      RunSettings settings = new RunSettings(1, MISSION_SECONDS);
      double heapBefore = Machine.liveHeapMegabytes();
      double began = Machine.wallSeconds();
      try (VirtualSwarm swarm = model.swarm(settings, RunObserver.NONE, SwarmProbe.NONE)) {
        swarm.formAndRelease();
        while (swarm.seconds() < MISSION_SECONDS) {
          swarm.advance(MISSION_SECONDS);
        }
        double wallSeconds = Machine.wallSeconds() - began;
        double heapMegabytes = Machine.liveHeapMegabytes() - heapBefore;
        return new Trial(swarm.probeSeconds(), wallSeconds, heapMegabytes);
      }
    }

    double speed() {
      return virtualSeconds / wallSeconds;
    }
  }

  @Override
  public void measure(Results results) throws InterruptedException {
    List<Trial> small = new ArrayList<>();
    List<Trial> busy = new ArrayList<>();
    List<Trial> large = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      large.add(Trial.of(10_000, LawSpec.DEFAULT));
      busy.add(Trial.of(1000, BenchmarkMissions.PAPERS_LAW));
      small.add(Trial.of(1000, LawSpec.DEFAULT));
    }
    results.atLeast("1000 robots against real time, settle", median(small, Trial::speed), 100, "×");
    results.atLeast("The same, quadratic, always moving", median(busy, Trial::speed), 100, "×");
    results.note("Live heap of 1000 robots", median(small, Trial::heapMegabytes), " MB");
    results.atMost(
        "Time for 10,000 robots against 1000", growth(small, large, Trial::wallSeconds), 13, "×");
    results.atMost(
        "Heap for 10,000 robots against 1000", growth(small, large, Trial::heapMegabytes), 13, "×");

    MeasuredLaunch largest = MeasuredLaunch.of("simulate", largestSwarm, "-Xmx4g", LIMIT);
    results.check(
        figure(largestSwarm) + " robots in a 4 GB heap",
        "%s; took %s s and %s MB of RSS"
            .formatted(
                largest.outcome(), figure(largest.wallSeconds()), figure(largest.peakMegabytes())),
        "settled",
        largest.settled());
  }

  private static double growth(List<Trial> small, List<Trial> large, ToDoubleFunction<Trial> cost) {
    return median(large, cost) / median(small, cost);
  }

  private static double median(List<Trial> trials, ToDoubleFunction<Trial> figure) {
    return Spread.of(trials.stream().mapToDouble(figure)).median();
  }
}
