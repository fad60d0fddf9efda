package dev.roost.synthesis;

import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.law.LocalView;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a mission's law asks of its robots. Peaks are for one robot on one edge, per second; for
 * {@code settle} they are upper bounds.
 *
 * @param peak over all times, the start, and the states in which all robots share a site. Only a
 *     polynomial that is not convex can go higher elsewhere.
 * @param lastChangeSeconds after which the rates no longer depend on time
 * @param movesPerSecondOnTarget of the whole swarm from then on, when it stands on its target
 *     counts
 */
public record RateProfile(
    double peakAtStart, double peak, double lastChangeSeconds, double movesPerSecondOnTarget) {

  /** A custom law may change for ever, so its profile covers only this many changes. */
  private static final int MOST_CUSTOM_CHANGES = 100;

  public static RateProfile of(Mission whole) {
    Mission mission = whole.withoutWaypoints();
    Law law = Laws.of(mission);
    SiteGraph graph = mission.graph();
    double[] start = mission.startShares();
    double peakAtStart = 0;
    double peak = 0;
    double lastChangeSeconds = 0;
    int changesLeft =
        mission.law() instanceof LawSpec.Custom ? MOST_CUSTOM_CHANGES : Integer.MAX_VALUE;
    for (double seconds = 0;
        Double.isFinite(seconds) && changesLeft-- >= 0;
        seconds = law.nextChangeSeconds(seconds)) {
      for (int edge = 0; edge < graph.edges().size(); edge++) {
        boolean isOccupied = start[graph.edge(edge).from()] > 0;
        double rate = isOccupied ? law.rate(edge, new View(s -> start[s], 1, seconds)) : 0;
        peakAtStart = seconds == 0 ? Math.max(peakAtStart, rate) : peakAtStart;
        peak = Math.max(peak, Math.max(rate, peakAtCorners(law, graph, edge, seconds)));
      }
      lastChangeSeconds = seconds;
    }
    return new RateProfile(
        peakAtStart, peak, lastChangeSeconds, movesOnTarget(law, mission, lastChangeSeconds));
  }

  private static double peakAtCorners(Law law, SiteGraph graph, int edge, double seconds) {
    int from = graph.edge(edge).from();
    int[] others =
        law.reach() == Law.Reach.NEIGHBOURHOOD
            ? graph.neighbours(from)
            : new int[] {graph.edge(edge).to()};
    IntStream ownAndUnseen =
        others.length + 1 < graph.size() ? IntStream.of(from, -1) : IntStream.of(from);
    return IntStream.concat(ownAndUnseen, IntStream.of(others))
        .mapToDouble(full -> law.rate(edge, new View(site -> site == full ? 1 : 0, 1, seconds)))
        .max()
        .orElseThrow();
  }

  private static double movesOnTarget(Law law, Mission mission, double seconds) {
    int[] counts = mission.targetCounts(mission.robots());
    View view = new View(site -> (double) counts[site] / mission.robots(), 0, seconds);
    return IntStream.range(0, mission.graph().edges().size())
        .mapToDouble(edge -> counts[mission.graph().edge(edge).from()] * law.rate(edge, view))
        .sum();
  }

  private record View(IntToDoubleFunction shares, double everyInvitation, double missionSeconds)
      implements LocalView {
    @Override
    public double share(int site) {
      return shares.applyAsDouble(site);
    }

    @Override
    public double invitation(int edge) {
      return everyInvitation;
    }

    @Override
    public double lagSeconds() {
      return 0;
    }
  }
}
