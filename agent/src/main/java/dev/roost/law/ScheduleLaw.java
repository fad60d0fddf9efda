package dev.roost.law;

import dev.roost.InputException;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.LawSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Rates that are constant within each phase of mission time, and 0 after the last. */
final class ScheduleLaw implements Law {
  private final double[] endSeconds;

  /** For each phase, the edges that it lists, in rising order, and their rates. */
  private final List<int[]> edges = new ArrayList<>();

  private final List<double[]> rates = new ArrayList<>();

  ScheduleLaw(LawSpec.Schedule spec, SiteGraph graph) {
    endSeconds = spec.phases().stream().mapToDouble(LawSpec.Phase::untilSeconds).toArray();
    for (int phase = 0; phase < endSeconds.length; phase++) {
      if (!(endSeconds[phase] > (phase == 0 ? 0 : endSeconds[phase - 1]))) {
        throw new InputException("each phase of a schedule must end later than the one before");
      }
      Map<Integer, Double> listed = byEdge(spec.phases().get(phase), spec.maxRate(), graph);
      edges.add(listed.keySet().stream().mapToInt(Integer::intValue).toArray());
      rates.add(listed.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  private static SortedMap<Integer, Double> byEdge(
      LawSpec.Phase phase, double maxRate, SiteGraph graph) {
    SortedMap<Integer, Double> listed = new TreeMap<>();
    for (LawSpec.EdgeRate rate : phase.rates()) {
      int edge = RateChecks.edge(graph, rate.from(), rate.to());
      if (rate.rate() > maxRate) {
        throw new InputException(
            ("the schedule's rate on %s is %s, above its max_rate, and a clipped schedule would"
                    + " miss its target; raise max_rate, or synthesize it again with --max-rate")
                .formatted(graph.describe(edge), rate.rate()));
      }
      listed.put(edge, RateChecks.usable(rate.rate(), graph, edge));
    }
    return listed;
  }

  @Override
  public double rate(int edge, LocalView view) {
    int phase = phaseAt(view.missionSeconds());
    int index = phase < endSeconds.length ? Arrays.binarySearch(edges.get(phase), edge) : -1;
    return index < 0 ? 0 : rates.get(phase)[index];
  }

  @Override
  public double nextChangeSeconds(double missionSeconds) {
    int phase = phaseAt(missionSeconds);
    return phase < endSeconds.length ? endSeconds[phase] : Double.POSITIVE_INFINITY;
  }

  /** The instant at which one phase ends belongs to the next. */
  private int phaseAt(double missionSeconds) {
    int index = Arrays.binarySearch(endSeconds, missionSeconds);
    return index >= 0 ? index + 1 : ~index;
  }

  @Override
  public Reach reach() {
    return Reach.NONE;
  }
}
