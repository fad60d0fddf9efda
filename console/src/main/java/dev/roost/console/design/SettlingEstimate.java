package dev.roost.console.design;

import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The median time and moves that the finite swarm takes to stop on its exact target counts. */
record SettlingEstimate(double seconds, long moves, int runs) {
  private static final int RUNS = 9;
  private static final double HORIZON_SECONDS = 1e12;

  /** Empty if the law need not end on the exact counts, or the runs take too long. */
  static Optional<SettlingEstimate> of(Mission mission) {
    if (mission.law() instanceof LawSpec.Schedule) {
      return Optional.empty();
    }
    MarkovModel model = new MarkovModel(mission);
    WorkLimit limit = new WorkLimit();
    List<RunResult> runs = new ArrayList<>();
    for (int seed = 1; seed <= RUNS && !limit.isSpent(); seed++) {
      RunResult run = model.run(new RunSettings(seed, HORIZON_SECONDS), limit);
      if (run.settledAtSeconds().isPresent()) {
        runs.add(run);
      } else if (!limit.isSpent()) {
        return Optional.empty();
      }
    }
    return runs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SettlingEstimate(
                median(runs, run -> run.settledAtSeconds().orElseThrow()),
                (long) median(runs, run -> (double) run.moves()),
                runs.size()));
  }

  private static double median(List<RunResult> runs, ToDoubleFunction<RunResult> measure) {
    return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
  }
}
