package dev.roost.synthesis;

import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.law.LocalView;
import dev.roost.mission.Mission;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The largest rate that a mission's law gives one robot on one edge, per second.
 *
 * @param atStart for {@code settle}, an upper bound
 * @param anywhere over all times, the start, and the states in which all robots share a site. Only
 *     a polynomial that is not convex can go higher elsewhere.
 */
public record PeakRates(double atStart, double anywhere) {
  public static PeakRates of(Mission mission) {
    Law law = Laws.of(mission);
    SiteGraph graph = mission.graph();
    double[] start = mission.startShares();
    double atStart = 0;
    double anywhere = 0;
    for (double seconds = 0; Double.isFinite(seconds); seconds = law.nextChangeSeconds(seconds)) {
      for (int edge = 0; edge < graph.edges().size(); edge++) {
        double rate = law.rate(edge, new View(site -> start[site], seconds));
        boolean isFelt = seconds == 0 && start[graph.edge(edge).from()] > 0;
        atStart = Math.max(atStart, isFelt ? rate : 0);
        anywhere = Math.max(anywhere, Math.max(rate, atCorners(law, graph, edge, seconds)));
      }
    }
    return new PeakRates(atStart, anywhere);
  }

  private static double atCorners(Law law, SiteGraph graph, int edge, double seconds) {
    int from = graph.edge(edge).from();
    int[] others =
        law.reach() == Law.Reach.NEIGHBOURHOOD
            ? graph.neighbours(from)
            : new int[] {graph.edge(edge).to()};
    IntStream ownAndUnseen =
        others.length + 1 < graph.size() ? IntStream.of(from, -1) : IntStream.of(from);
    return IntStream.concat(ownAndUnseen, IntStream.of(others))
        .mapToDouble(full -> law.rate(edge, new View(site -> site == full ? 1 : 0, seconds)))
        .max()
        .orElseThrow();
  }

  private record View(IntToDoubleFunction shares, double missionSeconds) implements LocalView {
    @Override
    public double share(int site) {
      return shares.applyAsDouble(site);
    }

    @Override
    public double invitation(int edge) {
      return 1;
    }

    @Override
    public double lagSeconds() {
      return 0;
    }
  }
}
