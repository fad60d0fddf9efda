package dev.roost.harness.run;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/** Counts ages from a microsecond to some hours, to three significant digits. Thread-safe. */
public final class AgeHistogram {
  private static final int FIRST_DECADE_BINS = 1000;
  private static final int BINS_PER_DECADE = 900;
  private static final int BINS = FIRST_DECADE_BINS + 7 * BINS_PER_DECADE;

  private final AtomicLongArray counts = new AtomicLongArray(BINS);

  public void add(long ageNanos) {
    long digits = Math.max(0, ageNanos) / 1000;
    int decade = 0;
    for (; digits >= FIRST_DECADE_BINS; digits /= 10) {
      decade++;
    }
    counts.incrementAndGet(Math.min(BINS - 1, decade * BINS_PER_DECADE + (int) digits));
  }

  public long total() {
    return IntStream.range(0, BINS).mapToLong(counts::get).sum();
  }

  /** The age that this share of all ages does not exceed, or 0 if there are none. */
  public double quantileSeconds(double share) {
    double wanted = share * total();
    int bin = 0;
    for (long seen = counts.get(0); seen < wanted; seen += counts.get(bin)) {
      bin++;
    }
    int decade = Math.max(0, (bin - FIRST_DECADE_BINS + BINS_PER_DECADE) / BINS_PER_DECADE);
    return (bin - decade * BINS_PER_DECADE) * Math.pow(10, decade) / 1e6;
  }

  /** The load of so many deliveries with these ages. */
  public RunResult.Traffic traffic(long deliveries, double robotSeconds) {
    return new RunResult.Traffic(
        robotSeconds > 0 ? deliveries / robotSeconds : 0,
        quantileSeconds(0.5),
        quantileSeconds(0.99));
  }
}
