package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds one way, where what an edge costs may depend on what the way has cost so far. */
@Internal
public final class WaySearch {
  /** The cost of a way after one more edge. It must not fall when the cost before rises. */
  public interface Crossing {
    /** Or {@link ShortestPaths#NO_WAY}. */
    long costAfter(int edge, long costBefore);
  }

  private WaySearch() {}

  /**
   * The edges to the cheapest node, other than the origin, that passes the test; none if no way.
   */
  public static int[] find(CostedGraph map, int origin, IntPredicate isEnd, Crossing crossing) {
    long[] costs = new long[map.graph().size()];
    int[] lastEdge = new int[costs.length];
    Arrays.fill(costs, ShortestPaths.NO_WAY);
    costs[origin] = 0;
    NodeHeap frontier = new NodeHeap();
    frontier.add(0, origin);
    while (!frontier.isEmpty()) {
      long reachedFor = frontier.leastKey();
      int node = frontier.removeLeast();
      if (node != origin && isEnd.test(node)) {
        return ShortestPaths.edgesBack(map.graph(), lastEdge, origin, node);
      }
      for (int e = map.firstEdge[node];
          reachedFor == costs[node] && e < map.firstEdge[node + 1];
          e++) {
        long through = crossing.costAfter(e, reachedFor);
        if (through < costs[map.head[e]]) {
          costs[map.head[e]] = through;
          lastEdge[map.head[e]] = e;
          frontier.add(through, map.head[e]);
        }
      }
    }
    return new int[0];
  }
}
