package dev.roost.core.plan;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.graph.BreadthFirst;
import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How many more robots a site may send along each edge from which no way leads back. One wrong move
 * there puts the target out of reach for good, so these are planned only while the table is quiet,
 * and counted down in between.
 */
final class OneWayBudget {
  private final SiteGraph graph;
  private final int[] edges;
  private final BitSet noWayBack = new BitSet();
  private final int[] left;
  private int swarmSize;
  private int fingerprint;

  OneWayBudget(SiteGraph graph, int site) {
    this.graph = graph;
    edges = graph.edgesOut(site);
    left = new int[edges.length];
    int[] hopsBack = BreadthFirst.hops(graph.size(), site, graph::predecessors);
    for (int k = 0; k < edges.length; k++) {
      noWayBack.set(k, hopsBack[graph.edge(edges[k]).to()] == BreadthFirst.NO_WAY);
    }
  }

  boolean isNeeded() {
    return !noWayBack.isEmpty();
  }

  void renew(FewestMoves plan, SwarmView swarm) {
    Arrays.setAll(left, k -> plan.moves(edges[k]));
    swarmSize = swarm.size();
    fingerprint = swarm.fingerprint();
  }

  /** A robot that was counted here has turned up there. */
  void spend(String destination) {
    for (int k = 0; k < edges.length; k++) {
      if (graph.name(graph.edge(edges[k]).to()).equals(destination)) {
        left[k] = Math.max(0, left[k] - 1);
        return;
      }
    }
    // Which edge it took is not known, so nothing that is left can be trusted.
    Arrays.fill(left, 0);
  }

  /** The moves still to be made along each edge: by the budget where it rules, else the plan. */
  double[] overrule(FewestMoves plan, SwarmView swarm) {
    boolean valid = swarm.size() == swarmSize && swarm.fingerprint() == fingerprint;
    double[] moves = new double[edges.length];
    Arrays.setAll(moves, k -> !noWayBack.get(k) ? plan.moves(edges[k]) : valid ? left[k] : 0);
    return moves;
  }

  void sync(SnapshotCodec state) {
    Arrays.setAll(left, k -> state.sync(left[k]));
    swarmSize = state.sync(swarmSize);
    fingerprint = state.sync(fingerprint);
  }
}
