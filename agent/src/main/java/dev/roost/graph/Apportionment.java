package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Turns weights into whole counts by Sainte-Laguë, so that one robot more changes one site. */
@Internal
public final class Apportionment {
  private Apportionment() {}

  /** Splits {@code total} in proportion to the weights. A tie goes to the earlier one. */
  public static int[] of(double[] weights, int total) {
    double sum = Arrays.stream(weights).sum();
    int[] counts = new int[weights.length];
    // Rounding adds at most half a robot to each site, so this head start never overshoots.
    double sure = Math.max(0, total - weights.length);
    int left = total;
    PriorityQueue<Integer> next =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> (counts[i] + 0.5) / weights[i])
                .thenComparingInt(i -> i));
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        counts[i] = (int) (sure * weights[i] / sum);
        left -= counts[i];
        next.add(i);
      }
    }
    for (; left > 0 && !next.isEmpty(); left--) {
      int i = next.remove();
      counts[i]++;
      next.add(i);
    }
    return counts;
  }
}
