package dev.roost.census;

import dev.roost.graph.FewestMoves;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Connectivity;
import dev.roost.state.State;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How many more robots a site may send along each edge from which no way leads back. One wrong move
 * there puts the target out of reach for good, so these are planned only while the table is quiet,
 * and counted down in between.
 */
final class Allowance {
  private final SiteGraph graph;
  private final int[] edges;
  private final BitSet noWayBack = new BitSet();
  private final int[] left;
  private int swarmSize;
  private int fingerprint;

  Allowance(SiteGraph graph, int site) {
    this.graph = graph;
    edges = graph.edgesOut(site);
    left = new int[edges.length];
    int[] hopsBack = Connectivity.hopsTo(graph, Connectivity.sitesWhere(graph, s -> s == site));
    for (int k = 0; k < edges.length; k++) {
      noWayBack.set(k, hopsBack[graph.edge(edges[k]).to()] == Connectivity.NO_WAY);
    }
  }

  boolean isNeeded() {
    return !noWayBack.isEmpty();
  }

  void renew(FewestMoves plan, Terms terms, int swarmSize) {
    Arrays.setAll(left, k -> plan.moves(edges[k]));
    this.swarmSize = swarmSize;
    fingerprint = terms.fingerprint();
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

  /** The moves still to be made along each edge: by the allowance where it rules, else the plan. */
  double[] overrule(FewestMoves plan, Terms terms, int swarmSize) {
    boolean valid = swarmSize == this.swarmSize && terms.fingerprint() == fingerprint;
    double[] moves = new double[edges.length];
    Arrays.setAll(moves, k -> !noWayBack.get(k) ? plan.moves(edges[k]) : valid ? left[k] : 0);
    return moves;
  }

  void sync(State state) {
    Arrays.setAll(left, k -> state.sync(left[k]));
    swarmSize = state.sync(swarmSize);
    fingerprint = state.sync(fingerprint);
  }
}
