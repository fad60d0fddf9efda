package dev.roost.benchmarks;

import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;

/** How often robots sync their state to disk, which wears a memory card out. */
record DiskSection(Path warehouse) implements Section {
  private static final int SEEDS = 9;
  private static final double HOUR_SECONDS = 3600;

  @Override
  public void measure(Results results) {
    Mission mission = MissionReader.read(warehouse, warning -> {});
    double own = mission.durationSeconds().orElseThrow();
    measure("The warehouse example", mission, LinkSettings.DEFAULT, own, results);
    measure("For an hour", mission, LinkSettings.DEFAULT, HOUR_SECONDS, results);
    measure("With 0.2 s of delay and 10% loss", mission, new LinkSettings(0.2, 0.1), own, results);
  }

  private static void measure(
      String name, Mission mission, LinkSettings link, double seconds, Results results) {
    AgentsModel model = new AgentsModel(mission, link, Scenario.NONE);
    DoubleSummaryStatistics rates =
        LongStream.rangeClosed(1, SEEDS)
            .parallel()
            .mapToObj(seed -> syncedWrites(model, new RunSettings(seed, seconds)))
            .flatMapToLong(Arrays::stream)
            .mapToDouble(writes -> writes / seconds)
            .summaryStatistics();
    results.atMost(name + ": synced writes of the busiest robot", rates.getMax(), 1, "/s");
    results.note("The mean over the robots", rates.getAverage(), "/s");
  }

  /** The writes with which the swarm forms count too. */
  private static long[] syncedWrites(AgentsModel model, RunSettings settings) {
    try (VirtualSwarm swarm = model.swarm(settings, RunObserver.NONE, SwarmProbe.NONE)) {
      swarm.formAndRelease();
      while (swarm.seconds() < settings.endSeconds()) {
        swarm.advance(settings.endSeconds());
      }
      return swarm.syncedWrites();
    }
  }
}
