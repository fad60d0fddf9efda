package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;

/** Finds the nearest goal of every node at once, by one search backwards from all goals. */
@Internal
public final class NearestGoals {
  private NearestGoals() {}

  /** By node, the goal that is cheapest to reach from it, or -1. A tie goes to the lower node. */
  public static int[] of(CostedGraph map, int[] goals) {
    SiteGraph graph = map.graph();
    long[] costs = new long[graph.size()];
    int[] nearest = new int[graph.size()];
    Arrays.fill(costs, ShortestPaths.NO_WAY);
    Arrays.fill(nearest, -1);
    NodeHeap frontier = new NodeHeap();
    for (int goal : goals) {
      costs[goal] = 0;
      nearest[goal] = goal;
      frontier.add(0, goal);
    }
    while (!frontier.isEmpty()) {
      long reachedFor = frontier.leastKey();
      int node = frontier.removeLeast();
      if (reachedFor > costs[node]) {
        continue;
      }
      for (int edge : graph.edgesIn(node)) {
        int before = graph.edge(edge).from();
        long through = reachedFor + map.cost(edge);
        if (through < costs[before]) {
          costs[before] = through;
          nearest[before] = nearest[node];
          frontier.add(through, before);
        } else if (through == costs[before]) {
          nearest[before] = Math.min(nearest[before], nearest[node]);
        }
      }
    }
    return nearest;
  }
}
