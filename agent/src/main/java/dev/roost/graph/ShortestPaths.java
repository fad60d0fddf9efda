package dev.roost.graph;

import dev.roost.Internal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;

/** The cheapest ways from one node to all others, by Dijkstra's method. Immutable. */
@Internal
public final class ShortestPaths {
  public static final long NO_WAY = Long.MAX_VALUE;

  private final SiteGraph graph;
  private final int origin;
  private final long[] costs;
  private final int[] lastEdge;

  /** Ways never take a closed edge. */
  public ShortestPaths(CostedGraph map, int origin, BitSet closedEdges) {
    graph = map.graph();
    this.origin = origin;
    costs = new long[graph.size()];
    lastEdge = new int[graph.size()];
    Arrays.fill(costs, NO_WAY);
    costs[origin] = 0;
    NodeHeap frontier = new NodeHeap();
    frontier.add(0, origin);
    while (!frontier.isEmpty()) {
      long reachedFor = frontier.leastKey();
      int node = frontier.removeLeast();
      for (int e = map.firstEdge[node];
          reachedFor == costs[node] && e < map.firstEdge[node + 1];
          e++) {
        long through = reachedFor + map.cost[e];
        if (through < costs[map.head[e]] && !closedEdges.get(e)) {
          costs[map.head[e]] = through;
          lastEdge[map.head[e]] = e;
          frontier.add(through, map.head[e]);
        }
      }
    }
  }

  /** Or {@link #NO_WAY}. */
  public long costTo(int node) {
    return costs[node];
  }

  public boolean reaches(int node) {
    return costs[node] != NO_WAY;
  }

  /** The edges to a node that is reached, in order. */
  public int[] edgesTo(int node) {
    return edgesBack(graph, lastEdge, origin, node);
  }

  static int[] edgesBack(SiteGraph graph, int[] lastEdge, int origin, int node) {
    Deque<Integer> edges = new ArrayDeque<>();
    for (int at = node; at != origin; at = graph.edge(lastEdge[at]).from()) {
      edges.addFirst(lastEdge[at]);
    }
    return edges.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The cheapest to reach of the nodes that pass the test, or -1. A tie goes to the first. */
  public int nearest(IntPredicate wanted) {
    int nearest = -1;
    for (int node = 0; node < costs.length; node++) {
      if (costs[node] < (nearest < 0 ? NO_WAY : costs[nearest]) && wanted.test(node)) {
        nearest = node;
      }
    }
    return nearest;
  }
}
