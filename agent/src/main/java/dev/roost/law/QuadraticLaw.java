package dev.roost.law;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;

/** u_ij = gain · (y_i² + y_j²) / d_i, where d is the target and y is the share minus d. */
final class QuadraticLaw implements Law {
  private record Way(
      int from, int to, double fromTarget, double toTarget, double factor, double cap) {}

  private final Way[] ways;

  QuadraticLaw(LawSpec.Quadratic spec, Mission mission) {
    Needs.requireFeedback(mission, spec.type());
    SiteGraph graph = mission.graph();
    ways = new Way[graph.edges().size()];
    for (int e = 0; e < ways.length; e++) {
      Edge edge = graph.edge(e);
      double fromTarget = mission.targetShare(edge.from());
      double toTarget = mission.targetShare(edge.to());
      double factor = Rates.usable(spec.gain() / fromTarget, graph, e);
      // Both ways of a link meet their caps together, so d_i·u_ij = d_j·u_ji still holds, and with
      // it the law's stability. Clipping each at max_rate would send robots uphill.
      double cap = Rates.cap(spec) * Math.min(1, toTarget / fromTarget);
      ways[e] = new Way(edge.from(), edge.to(), fromTarget, toTarget, factor, cap);
    }
  }

  @Override
  public double rate(int edge, LocalView view) {
    Way way = ways[edge];
    double here = view.share(way.from) - way.fromTarget;
    double there = view.share(way.to) - way.toTarget;
    double rate = way.factor * Errors.denoisedSquares(here * here + there * there);
    return rate > way.cap ? way.cap : rate;
  }

  @Override
  public Reach reach() {
    return Reach.EDGE;
  }
}
