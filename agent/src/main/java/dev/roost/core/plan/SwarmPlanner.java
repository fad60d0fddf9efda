package dev.roost.core.plan;

import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Solves for the moves that would level the whole swarm. One serves all of a counter's sites. */
public final class SwarmPlanner {
  private final SiteGraph graph;

  // The solver mends its last answer, which is quick. No snapshot needs it: the optimum is unique.
  private @Nullable FewestMoves solver;
  private double[] solverCosts = {};

  public SwarmPlanner(SiteGraph graph) {
    this.graph = graph;
  }

  /** The plan is only valid until the next call. */
  FewestMoves solve(SwarmView swarm) {
    double[] costs = new double[graph.edges().size()];
    Arrays.setAll(costs, swarm::cost);
    if (solver == null || !Arrays.equals(costs, solverCosts)) {
      solver = new FewestMoves(graph, edge -> costs[edge] == Double.POSITIVE_INFINITY);
      solverCosts = costs;
    }
    int[] surplus = new int[graph.size()];
    Arrays.setAll(surplus, site -> swarm.isLive(site) ? swarm.count(site) - swarm.target(site) : 0);
    solver.solve(surplus);
    return solver;
  }
}
