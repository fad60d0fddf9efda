package dev.roost.law;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.Arrays;

/** u_ij = gain · (y_i² + y_j²) / d_i, where d is the target and y is the share minus d. */
final class QuadraticLaw implements Law {
  // Flat arrays, so that the law of a large graph stays in the processor's cache.
  private final int[] origins;
  private final int[] destinations;
  private final double[] targets;
  private final double[] factors;
  private final double maxRate;
  private final double lowestCap;

  QuadraticLaw(LawSpec.Quadratic spec, Mission mission) {
    LawRequirements.requireFeedback(mission, spec.type());
    SiteGraph graph = mission.graph();
    origins = graph.edges().stream().mapToInt(Edge::from).toArray();
    destinations = graph.edges().stream().mapToInt(Edge::to).toArray();
    targets = mission.targetShares();
    factors = new double[targets.length];
    for (int e = 0; e < origins.length; e++) {
      factors[origins[e]] = RateChecks.usable(spec.gain() / targets[origins[e]], graph, e);
    }
    maxRate = RateChecks.cap(spec);
    lowestCap = maxRate * Arrays.stream(targets).min().orElseThrow();
  }

  @Override
  public double rate(int edge, LocalView view) {
    int from = origins[edge];
    int to = destinations[edge];
    double here = view.share(from) - targets[from];
    double there = view.share(to) - targets[to];
    double rate = factors[from] * ShareErrors.denoisedSquares(here * here + there * there);
    // Both ways of a link meet their caps together, so d_i·u_ij = d_j·u_ji still holds, and with
    // it the law's stability. Clipping each at max_rate would send robots uphill.
    return rate <= lowestCap
        ? rate
        : Math.min(rate, maxRate * Math.min(1, targets[to] / targets[from]));
  }

  @Override
  public Reach reach() {
    return Reach.EDGE;
  }
}
