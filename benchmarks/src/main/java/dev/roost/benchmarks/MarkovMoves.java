package dev.roost.benchmarks;

import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;

/** Makes a Markov model work, run after run, each with a new seed. */
final class MarkovMoves {
  private static final double NO_LIMIT_SECONDS = 1e12;

  private final MarkovModel model;
  private long seed;

  MarkovMoves(Mission mission) {
    model = new MarkovModel(mission);
  }

  /** Makes this many moves or a few more, and returns how many. */
  long make(long wanted) {
    long made = 0;
    while (made < wanted) {
      long left = wanted - made;
      RunObserver limit =
          new RunObserver() {
            @Override
            public boolean progress(double seconds, int[] counts, int[] target, long moves) {
              return moves < left;
            }
          };
      made += model.run(new RunSettings(++seed, NO_LIMIT_SECONDS), limit).moves();
    }
    return made;
  }

  /** Includes setting each run up. */
  double cpuNanosPerMove(long moves) {
    double began = Machine.threadCpuSeconds();
    long made = make(moves);
    return (Machine.threadCpuSeconds() - began) * 1e9 / made;
  }
}
