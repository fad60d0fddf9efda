package dev.roost.harness.emulate;

import java.util.concurrent.atomic.AtomicLongArray;

/** Counts ages from a microsecond to an hour, in bins 2% wide. Thread-safe. */
final class AgeHistogram {
  private static final double LEAST_SECONDS = 1e-6;
  private static final double LOG_WIDTH = Math.log(1.02);
  private static final int BINS = 1120;

  private final AtomicLongArray counts = new AtomicLongArray(BINS);

  void add(double seconds) {
    double bin = Math.log(Math.max(seconds, LEAST_SECONDS) / LEAST_SECONDS) / LOG_WIDTH;
    counts.incrementAndGet(Math.min((int) bin, BINS - 1));
  }

  /** The age that this share of all ages does not exceed, or 0 if there are none. */
  double quantileSeconds(double share) {
    long total = 0;
    for (int bin = 0; bin < BINS; bin++) {
      total += counts.get(bin);
    }
    long below = 0;
    for (int bin = 0; bin < BINS && total > 0; bin++) {
      below += counts.get(bin);
      if (below >= share * total) {
        return LEAST_SECONDS * Math.exp((bin + 0.5) * LOG_WIDTH);
      }
    }
    return 0;
  }
}
