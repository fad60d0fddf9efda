package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Counts hops over any graph whose nodes go by index. */
@Internal
public final class BreadthFirst {
  public static final int NO_WAY = Integer.MAX_VALUE;

  private BreadthFirst() {}

  /** The hops from one node to each, or {@link #NO_WAY}. */
  public static int[] hops(int nodes, int origin, IntFunction<int[]> next) {
    BitSet origins = new BitSet();
    origins.set(origin);
    return hops(nodes, origins, next, node -> true);
  }

  /** The hops from the nearest origin to each node, over open nodes only, or {@link #NO_WAY}. */
  public static int[] hops(int nodes, BitSet origins, IntFunction<int[]> next, IntPredicate open) {
    int[] hops = new int[nodes];
    Arrays.setAll(hops, node -> origins.get(node) ? 0 : NO_WAY);
    spread(
        Arrays.copyOf(origins.stream().toArray(), nodes), origins.cardinality(), hops, next, open);
    return hops;
  }

  /** The lowest node of each part of a graph whose edges lead both ways, in rising order. */
  public static int[] firstOfEachPart(int nodes, IntFunction<int[]> next) {
    int[] hops = new int[nodes];
    Arrays.fill(hops, NO_WAY);
    int[] queue = new int[nodes];
    IntStream.Builder firsts = IntStream.builder();
    for (int node = 0; node < nodes; node++) {
      if (hops[node] == NO_WAY) {
        firsts.add(node);
        hops[node] = 0;
        queue[0] = node;
        spread(queue, 1, hops, next, any -> true);
      }
    }
    return firsts.build().toArray();
  }

  private static void spread(
      int[] queue, int queued, int[] hops, IntFunction<int[]> next, IntPredicate open) {
    for (int head = 0, tail = queued; head < tail; head++) {
      int node = queue[head];
      for (int reached : next.apply(node)) {
        if (hops[reached] == NO_WAY && open.test(reached)) {
          hops[reached] = hops[node] + 1;
          queue[tail++] = reached;
        }
      }
    }
  }
}
