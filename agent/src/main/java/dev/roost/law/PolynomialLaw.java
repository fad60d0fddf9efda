package dev.roost.law;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.Arrays;

/** Each edge's rate is a polynomial in the errors or the shares, clipped to [0, max_rate]. */
final class PolynomialLaw implements Law {
  /** A sum this much smaller than its terms is what rounding leaves of an exact 0. */
  private static final double CANCELLATION = 1e-15;

  /** The terms of one edge, and the sites that each multiplies. */
  private static final class Sum {
    final double[] coefficients;
    final int[][] factors;

    Sum(int terms) {
      coefficients = new double[terms];
      factors = new int[terms][];
    }
  }

  private final Sum[] sums;
  private final double[] origin;
  private final double cap;
  private final double maxLagSeconds;
  private final Reach reach;

  PolynomialLaw(LawSpec.Polynomial spec, Mission mission) {
    SiteGraph graph = mission.graph();
    boolean readsErrors = spec.variables() == LawSpec.Variables.ERRORS;
    origin = readsErrors ? mission.targetShares() : new double[graph.size()];
    cap = RateChecks.cap(spec);
    maxLagSeconds = spec.maxLagSeconds();
    sums = new Sum[graph.edges().size()];
    Arrays.fill(sums, new Sum(0));
    Reach widest = Reach.NONE;
    for (LawSpec.EdgePolynomial rate : spec.rates()) {
      int edge = RateChecks.edge(graph, rate.from(), rate.to());
      Sum sum = new Sum(rate.terms().size());
      for (int t = 0; t < sum.factors.length; t++) {
        LawSpec.Term term = rate.terms().get(t);
        RateChecks.usable(Math.abs(term.coefficient()), graph, edge);
        sum.coefficients[t] = term.coefficient();
        sum.factors[t] = term.factors().stream().mapToInt(Integer::intValue).toArray();
        for (int site : sum.factors[t]) {
          Reach needed = reachTo(site, rate, graph);
          widest = widest == Reach.NEIGHBOURHOOD ? widest : needed;
        }
      }
      sums[edge] = sum;
    }
    reach = widest;
  }

  private static Reach reachTo(int site, LawSpec.EdgePolynomial rate, SiteGraph graph) {
    if (site == rate.from() || site == rate.to()) {
      return Reach.EDGE;
    }
    if (Arrays.binarySearch(graph.neighbours(rate.from()), site) < 0) {
      throw new InputException(
          "a robot at %s cannot see %s; a term may read only that site and its neighbours"
              .formatted(graph.name(rate.from()), graph.name(site)));
    }
    return Reach.NEIGHBOURHOOD;
  }

  @Override
  public double rate(int edge, LocalView view) {
    Sum sum = sums[edge];
    double rate = 0;
    double magnitude = 0;
    for (int t = 0; t < sum.factors.length; t++) {
      double term = sum.coefficients[t];
      for (int site : sum.factors[t]) {
        term *= ShareErrors.between(view.share(site), origin[site]);
      }
      rate += term;
      magnitude += Math.abs(term);
    }
    return rate > CANCELLATION * magnitude ? Math.min(rate, cap) * pace(view.lagSeconds()) : 0;
  }

  /** One factor on every edge only stretches time, so a certificate survives it. */
  private double pace(double lagSeconds) {
    return lagSeconds > maxLagSeconds ? maxLagSeconds / lagSeconds : 1;
  }

  @Override
  public Reach reach() {
    return reach;
  }
}
