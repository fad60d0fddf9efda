package dev.roost.law;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;

/**
 * u_ij = gain · w_ij · max(0, r_i − r_j) / x_i, capped, where r = x / d and w_ij = min(d_i, d_j).
 * That weight keeps the rate within the gain, however small a share or a target is.
 */
final class LinearLaw implements Law {
  private record Way(int from, int to, double fromWeight, double toWeight) {}

  private final Way[] ways;
  private final double gain;
  private final double cap;

  LinearLaw(LawSpec.Linear spec, Mission mission) {
    LawRequirements.requireFeedback(mission, spec.type());
    SiteGraph graph = mission.graph();
    gain = spec.gain();
    cap = RateChecks.cap(spec);
    ways = new Way[graph.edges().size()];
    for (int e = 0; e < ways.length; e++) {
      Edge edge = graph.edge(e);
      double fromTarget = mission.targetShare(edge.from());
      double toTarget = mission.targetShare(edge.to());
      double weight = Math.min(fromTarget, toTarget);
      ways[e] = new Way(edge.from(), edge.to(), weight / fromTarget, weight / toTarget);
    }
  }

  @Override
  public double rate(int edge, LocalView view) {
    Way way = ways[edge];
    double here = view.share(way.from);
    double flow = ShareErrors.between(way.fromWeight * here, way.toWeight * view.share(way.to));
    return flow > 0 && here > 0 ? Math.min(cap, gain * (flow / here)) : 0;
  }

  @Override
  public Reach reach() {
    return Reach.EDGE;
  }
}
