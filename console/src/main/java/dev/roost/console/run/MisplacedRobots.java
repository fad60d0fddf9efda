package dev.roost.console.run;

import dev.roost.harness.run.RunResult;
import java.util.stream.IntStream;

/** Counts the robots that would have to move for the counts to equal the target. */
public final class MisplacedRobots {
  private MisplacedRobots() {}

  /** At the end of the run. */
  public static int in(RunResult run) {
    return between(
        run.finalCounts().stream().mapToInt(Integer::intValue).toArray(),
        run.finalTarget().stream().mapToInt(Integer::intValue).toArray());
  }

  public static int between(int[] counts, int[] target) {
    return IntStream.range(0, counts.length).map(s -> Math.max(0, counts[s] - target[s])).sum();
  }
}
