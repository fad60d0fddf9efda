package dev.roost.harness.agents;

import dev.roost.census.Timing;
import dev.roost.harness.run.RunResult;
import java.util.Arrays;

/** Counts deliveries by their age, to the millisecond. */
final class Deliveries {
  private static final int OLDEST_MILLIS = 600_000;

  private long[] byMillis = new long[64];
  private long total;

  void add(long ageNanos) {
    int millis = (int) Math.min(OLDEST_MILLIS, ageNanos / Timing.MILLISECOND);
    if (millis >= byMillis.length) {
      byMillis = Arrays.copyOf(byMillis, 2 * millis);
    }
    byMillis[millis]++;
    total++;
  }

  void clear() {
    Arrays.fill(byMillis, 0);
    total = 0;
  }

  RunResult.Traffic traffic(double robotSeconds) {
    return new RunResult.Traffic(
        robotSeconds > 0 ? total / robotSeconds : 0, ageSeconds(0.5), ageSeconds(0.99));
  }

  private double ageSeconds(double quantile) {
    int millis = 0;
    for (long seen = byMillis[0]; seen < quantile * total; seen += byMillis[millis]) {
      millis++;
    }
    return millis / 1000.0;
  }
}
