package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.graph.BreadthFirst;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which sites lead to which. */
@Internal
public final class Connectivity {
  public static final int NO_WAY = BreadthFirst.NO_WAY;

  private Connectivity() {}

  /** The sites whose target is above 0. */
  public static BitSet support(Mission mission) {
    return sitesWhere(mission.graph(), site -> mission.targetShare(site) > 0);
  }

  public static BitSet sitesWhere(SiteGraph graph, IntPredicate test) {
    BitSet sites = new BitSet();
    IntStream.range(0, graph.size()).filter(test).forEach(sites::set);
    return sites;
  }

  public static boolean takesTime(SiteGraph graph) {
    return graph.edges().stream().anyMatch(edge -> edge.travelSeconds() > 0);
  }

  public static boolean isOneWay(SiteGraph graph, int edge) {
    return graph.edgeBetween(graph.edge(edge).to(), graph.edge(edge).from()) < 0;
  }

  /** The moves from each site to the nearest of these, or {@link #NO_WAY}. */
  public static int[] hopsTo(SiteGraph graph, BitSet goals) {
    return BreadthFirst.hops(graph.size(), goals, graph::predecessors, site -> true);
  }

  /**
   * Splits these sites into groups within which each leads to every other, without leaving them.
   * Stops at {@code limit} groups, since each costs a search.
   */
  public static List<BitSet> groups(SiteGraph graph, BitSet sites, int limit) {
    List<BitSet> groups = new ArrayList<>();
    BitSet left = (BitSet) sites.clone();
    while (!left.isEmpty() && groups.size() < limit) {
      BitSet first = new BitSet();
      first.set(left.nextSetBit(0));
      int[] there = BreadthFirst.hops(graph.size(), first, graph::successors, left::get);
      int[] back = BreadthFirst.hops(graph.size(), first, graph::predecessors, left::get);
      BitSet group = sitesWhere(graph, site -> there[site] != NO_WAY && back[site] != NO_WAY);
      groups.add(group);
      left.andNot(group);
    }
    return groups;
  }
}
