package dev.roost.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.law.LocalView;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The mean field by plain Runge–Kutta, which shares nothing with the designs under test. */
public final class MeanField {
  private final Mission mission;
  private final Law law;
  private double[] shares;
  private double seconds;
  private double moves;

  public MeanField(Mission mission) {
    this.mission = mission;
    law = Laws.of(mission);
    shares = mission.startShares();
  }

  /** Goes on to this time, and returns the shares there. */
  public double[] at(double untilSeconds) {
    while (seconds < untilSeconds) {
      double fastest = Arrays.stream(rates(shares, seconds)).max().orElse(0);
      double end = Math.min(untilSeconds, law.nextChangeSeconds(seconds));
      end = Math.min(end, seconds + 0.02 / Math.max(fastest, 1e-3));
      double h = end - seconds;
      double[] k1 = velocity(shares, h / 6);
      double[] k2 = velocity(plus(shares, h / 2, k1), h / 3);
      double[] k3 = velocity(plus(shares, h / 2, k2), h / 3);
      double[] k4 = velocity(plus(shares, h, k3), h / 6);
      shares = plus(plus(plus(plus(shares, h / 6, k1), h / 3, k2), h / 3, k3), h / 6, k4);
      seconds = end;
    }
    return shares;
  }

  /** So far, for each robot. */
  public double moves() {
    return moves;
  }

  public double[] velocity(double[] x) {
    return velocity(x, 0);
  }

  private double[] velocity(double[] x, double secondsOfMoves) {
    double[] rates = rates(x, seconds);
    double[] velocity = new double[x.length];
    for (int e = 0; e < rates.length; e++) {
      Edge edge = mission.graph().edge(e);
      double flow = rates[e] * x[edge.from()];
      velocity[edge.from()] -= flow;
      velocity[edge.to()] += flow;
      moves += secondsOfMoves * flow;
    }
    return velocity;
  }

  /** Fails the test on a rate that is negative, not finite or above the cap. */
  public double[] rates(double[] x, double atSeconds) {
    double[] rates = new double[mission.graph().edges().size()];
    LocalView view = new View(x, atSeconds);
    for (int e = 0; e < rates.length; e++) {
      rates[e] = law.rate(e, view);
      if (!(rates[e] >= 0 && rates[e] <= mission.law().maxRate() && Double.isFinite(rates[e]))) {
        assertThat(rates[e]).isFinite().isBetween(0.0, mission.law().maxRate());
      }
    }
    return rates;
  }

  /** The sum over sites of the differences. */
  public static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).sum();
  }

  private static double[] plus(double[] x, double factor, double[] v) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, i -> x[i] + factor * v[i]);
    return sum;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record View(double[] shares, double missionSeconds) implements LocalView {
    @Override
    public double share(int site) {
      return shares[site];
    }

    @Override
    public double invitation(int edge) {
      return 0;
    }

    @Override
    public double lagSeconds() {
      return 0;
    }
  }
}
