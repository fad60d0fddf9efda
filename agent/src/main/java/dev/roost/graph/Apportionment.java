package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Turns weights into whole counts by Sainte-Laguë, so that one robot more changes one site. */
@Internal
public final class Apportionment {
  private static final int HALVINGS = 64;

  private Apportionment() {}

  /** Splits {@code total} in proportion to the weights. A tie goes to the earlier one. */
  public static int[] of(double[] weights, int total) {
    double sum = Arrays.stream(weights).sum();
    int[] counts = new int[weights.length];
    // Rounding adds at most half a robot to each site, so this head start never overshoots.
    double sure = Math.max(0, total - weights.length);
    Arrays.setAll(counts, i -> weights[i] > 0 ? (int) (sure * weights[i] / sum) : 0);
    return topUp(weights, counts, i -> total, total);
  }

  /**
   * The same within bounds for each count. The least come first, in order. What no count has room
   * for is left over.
   */
  public static int[] of(double[] weights, int[] least, int[] most, int total) {
    int[] counts = new int[weights.length];
    int left = total;
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Math.min(left, Math.min(least[i], most[i]));
      left -= counts[i];
    }
    // Halving finds a scale that falls just short, so that only a few are handed out one by one.
    double low = 0;
    double high =
        (total + 1.0) / Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(1);
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(scaled(weights, counts, most, middle)).asLongStream().sum() <= total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // The margin leaves ties to be broken in order, and not by rounding.
    return topUp(weights, scaled(weights, counts, most, low * (1 - 1e-12)), i -> most[i], total);
  }

  private static int[] scaled(double[] weights, int[] least, int[] most, double scale) {
    int[] counts = new int[weights.length];
    Arrays.setAll(
        counts, i -> Math.max(least[i], Math.min(most[i], (int) (scale * weights[i] + 0.5))));
    return counts;
  }

  private static int[] topUp(double[] weights, int[] counts, IntUnaryOperator most, int total) {
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> (counts[i] + 0.5) / weights[i])
                .thenComparingInt(i -> i));
    IntStream.range(0, weights.length).filter(i -> weights[i] > 0).forEach(next::add);
    for (int left = total - Arrays.stream(counts).sum(); left > 0 && !next.isEmpty(); ) {
      int i = next.remove();
      if (counts[i] < most.applyAsInt(i)) {
        counts[i]++;
        left--;
        next.add(i);
      }
    }
    return counts;
  }
}
