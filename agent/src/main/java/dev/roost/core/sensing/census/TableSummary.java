package dev.roost.core.sensing.census;

import dev.roost.core.wire.SiteFlags;
import dev.roost.graph.BreadthFirst;
import dev.roost.graph.RelayTree;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What follows from the whole table. Only changes are relayed, so an entry is current for as long
 * as no silent site lies between it and this counter.
 *
 * @param reachable the sites whose entries are current, or have only just fallen silent
 * @param complete every reachable site has been heard of
 * @param hasSilence some site is silent, or lies behind one that is
 * @param isWaiting a site has just fallen silent, and may yet get a new counter
 * @param hasGuess a site may hold more robots than its counter knows of
 * @param hasOlderRobots some site has a robot that needs an older {@link Dialect}
 * @param healthHash of the sites that have lost their share of the robots
 */
record TableSummary(
    BitSet reachable,
    boolean complete,
    boolean hasSilence,
    boolean isWaiting,
    boolean hasGuess,
    boolean sending,
    boolean hasOlderRobots,
    int healthHash) {

  /** Whether the sum of the counts may be far from the number of robots. */
  boolean isDoubtful() {
    return !complete || isWaiting || hasGuess;
  }

  /** Sites that have been silent for this long are given up, and those behind them. */
  static TableSummary of(long now, SwarmTable table, RelayTree tree, int home, long giveUpAfter) {
    BitSet reachable =
        reachable(
            table,
            tree,
            home,
            site -> table.isSilent(site) && now - table.silentSince(site) >= giveUpAfter);
    boolean complete = true;
    boolean waiting = false;
    boolean hasGuess = false;
    boolean sending = false;
    boolean hasOlderRobots = false;
    int healthHash = reachable.hashCode();
    for (int site = reachable.nextSetBit(0); site >= 0; site = reachable.nextSetBit(site + 1)) {
      int flags = table.flags(site);
      if (!table.isKnown(site)) {
        complete = false;
      } else if (table.isSilent(site)) {
        waiting = true;
      } else {
        hasGuess |= SiteFlags.has(flags, SiteFlags.GUESSED);
        sending |= SiteFlags.has(flags, SiteFlags.SENDING);
        hasOlderRobots |= !SiteFlags.has(flags, SiteFlags.UPGRADED);
      }
      healthHash =
          31 * healthHash
              + (SiteFlags.has(flags, SiteFlags.PROBING)
                  ? flags & (SiteFlags.DARK | SiteFlags.PROBING)
                  : 0);
    }
    return new TableSummary(
        reachable,
        complete,
        waiting || reachable.cardinality() < table.sites(),
        waiting,
        hasGuess,
        sending,
        hasOlderRobots,
        healthHash);
  }

  private static BitSet reachable(
      SwarmTable table, RelayTree tree, int home, IntPredicate givenUp) {
    BitSet reachable = new BitSet();
    reachable.set(0, table.sites());
    if (IntStream.range(0, table.sites()).anyMatch(givenUp)) {
      BitSet origin = new BitSet();
      origin.set(home);
      int[] hops = BreadthFirst.hops(table.sites(), origin, tree::peers, givenUp.negate());
      IntStream.range(0, hops.length)
          .forEach(
              site ->
                  reachable.set(site, hops[site] != BreadthFirst.NO_WAY && !givenUp.test(site)));
    }
    return reachable;
  }
}
