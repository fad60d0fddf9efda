package dev.roost.law;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;

/** Checks on the rates that a law states. */
final class RateChecks {
  /** Keeps sums over all robots and edges finite, whatever a mission asks for. */
  private static final double CEILING = 1e100;

  private RateChecks() {}

  static double cap(LawSpec spec) {
    return Math.min(spec.maxRate(), CEILING);
  }

  /** The index of the edge that a rate is for. */
  static int edge(SiteGraph graph, int from, int to) {
    int edge = graph.edgeBetween(from, to);
    if (edge < 0) {
      throw new InputException(
          "the law has a rate for %s -> %s, which is not an edge; add the edge or remove the rate"
              .formatted(graph.name(from), graph.name(to)));
    }
    return edge;
  }

  /** Returns a rate, or a factor of one, that is safe to compute with. */
  static double usable(double rate, SiteGraph graph, int edge) {
    if (!(rate >= 0 && rate <= CEILING)) {
      throw new InputException(
          "the rate on %s is out of range; check the law's numbers and the target of %s"
              .formatted(graph.describe(edge), graph.name(graph.edge(edge).from())));
    }
    return rate;
  }
}
