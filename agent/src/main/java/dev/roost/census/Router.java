package dev.roost.census;

import dev.roost.graph.Apportionment;
import dev.roost.graph.FewestMoves;
import dev.roost.law.Law;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Works out from the table which ways a site's surplus should go. */
final class Router {
  private final Self self;
  private final SwarmTable table;
  private final SwarmSize size;
  private @Nullable FewestMoves plan;
  private BitSet plannedAround = new BitSet();

  Router(Self self, SwarmTable table, SwarmSize size) {
    this.self = self;
    this.table = table;
    this.size = size;
  }

  /**
   * The moves wanted now along each edge out of the site. A site sends only its own surplus, never
   * in advance of robots that it expects: its own count is the one that it can trust.
   *
   * @param named how many robots are named for each edge already
   */
  int[] movesFrom(long now, int site, Allowance allowance, int[] named) {
    Terms terms = self.terms();
    int[] none = new int[terms.graph().edgesOut(site).length];
    int swarmSize = size.estimate();
    if (terms.law().reach() != Law.Reach.ROUTES || swarmSize == 0 || !table.knowsEverySite()) {
      return none;
    }
    int[] target = terms.targetCounts(swarmSize);
    if (allowance.isNeeded() && size.isQuiet(now, self.link())) {
      allowance.renew(solve(now, terms, target), terms, swarmSize);
    }
    int surplus = table.count(site) - target[site];
    if (surplus <= 0) {
      return none;
    }
    double[] planned = allowance.overrule(solve(now, terms, target), terms, swarmSize);
    int[] moves = split(surplus, planned, named);
    if (size.isTorn(now, self.link())) {
      Arrays.setAll(
          moves,
          k -> moves[k] > Shortlist.MAX_NAMED_PER_EDGE ? moves[k] : Math.min(moves[k], named[k]));
    }
    return moves;
  }

  /** In proportion to the plan, but named robots come first, since they may have left already. */
  private static int[] split(int surplus, double[] planned, int[] named) {
    double[] promised = new double[planned.length];
    double[] unpromised = new double[planned.length];
    Arrays.setAll(promised, k -> Math.min(named[k], planned[k]));
    Arrays.setAll(unpromised, k -> planned[k] - promised[k]);
    int[] moves = share(surplus, promised);
    int[] more = share(surplus - Arrays.stream(moves).sum(), unpromised);
    Arrays.setAll(moves, k -> moves[k] + more[k]);
    return moves;
  }

  private static int[] share(int robots, double[] room) {
    return Apportionment.of(room, Math.min(robots, (int) Arrays.stream(room).sum()));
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
