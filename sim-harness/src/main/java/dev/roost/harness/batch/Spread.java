package dev.roost.harness.batch;

import java.util.stream.DoubleStream;

/** How one figure varies over runs. */
public record Spread(double least, double median, double most) {
  /** There must be at least one value. Infinite ones may stand for runs that never got there. */
  public static Spread of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int last = sorted.length - 1;
    return new Spread(sorted[0], (sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[last]);
  }
}
