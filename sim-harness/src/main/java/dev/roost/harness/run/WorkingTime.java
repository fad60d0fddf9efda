package dev.roost.harness.run;

import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sums up, over time, the share of all robots that stand in a place of the target. */
final class WorkingTime {
  private final int[] standing;
  private int[] target = {};
  private int working;
  private double untilSeconds;
  private double sumSeconds;

  WorkingTime(int places) {
    standing = new int[places];
  }

  /** A robot in service has come to stand at the place, or with -1 has stopped doing so. */
  void stand(int place, int change) {
    int wanted = target.length == 0 ? 0 : target[place];
    working += Math.min(standing[place] + change, wanted) - Math.min(standing[place], wanted);
    standing[place] += change;
  }

  /**
   * Things have stood as they are up to this time. The target is asked for only if time has passed.
   */
  @SuppressWarnings("ReferenceEquality") // A new target is a new array.
  void advance(double seconds, int allRobots, Supplier<int[]> targetNow) {
    if (seconds > untilSeconds) {
      if (targetNow.get() != target) {
        target = targetNow.get();
        working =
            IntStream.range(0, standing.length)
                .map(place -> Math.min(standing[place], target[place]))
                .sum();
      }
      sumSeconds += (seconds - untilSeconds) * working / Math.max(1, allRobots);
      untilSeconds = seconds;
    }
  }

  double mean() {
    return untilSeconds > 0 ? sumSeconds / untilSeconds : 0;
  }
}
