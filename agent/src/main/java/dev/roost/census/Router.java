package dev.roost.census;

import dev.roost.graph.Apportionment;
import dev.roost.graph.FewestMoves;
import dev.roost.law.Law;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Works out from the table which ways a site's surplus should go. */
final class Router {
  private final SwarmTable table;
  private @Nullable FewestMoves plan;
  private BitSet plannedAround = new BitSet();

  Router(SwarmTable table) {
    this.table = table;
  }

  /**
   * The moves wanted now along each edge out of the site. A site sends only its own surplus, never
   * in advance of robots that it expects: its own count is the one that it can trust.
   */
  int[] movesFrom(long now, int site, Terms terms, int swarmSize) {
    int[] edges = terms.graph().edgesOut(site);
    if (terms.law().reach() != Law.Reach.ROUTES || swarmSize == 0 || !table.knowsEverySite()) {
      return new int[edges.length];
    }
    int[] target = terms.targetCounts(swarmSize);
    int surplus = table.count(site) - target[site];
    if (surplus <= 0) {
      return new int[edges.length];
    }
    FewestMoves solved = solve(now, terms, target);
    double[] planned = Arrays.stream(edges).mapToDouble(solved::moves).toArray();
    return Apportionment.of(planned, Math.min(surplus, (int) Arrays.stream(planned).sum()));
  }

  /** Drops the solver's memory, which no snapshot holds. */
  void forget() {
    plan = null;
  }

  private FewestMoves solve(long now, Terms terms, int[] target) {
    BitSet silent = new BitSet();
    int[] surplus = new int[target.length];
    for (int site = 0; site < target.length; site++) {
      if (table.isLive(now, site)) {
        surplus[site] = table.count(site) - target[site];
      } else {
        silent.set(site);
      }
    }
    if (plan == null || !silent.equals(plannedAround)) {
      plan = new FewestMoves(terms.graph(), silent);
      plannedAround = silent;
    }
    plan.solve(surplus);
    return plan;
  }
}
