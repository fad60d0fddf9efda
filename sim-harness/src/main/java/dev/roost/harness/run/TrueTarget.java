package dev.roost.harness.run;

import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The target in whole robots, by the places that a run started with, under any later revision. */
final class TrueTarget {
  private final SiteGraph places;
  private Mission mission;

  TrueTarget(Mission first) {
    places = first.graph();
    mission = first;
  }

  /** Returns the new shares. */
  double[] revise(Mission revised) {
    mission = revised;
    double[] weights =
        places.sites().stream()
            .mapToInt(revised.graph()::indexOf)
            .mapToDouble(place -> place < 0 ? 0 : revised.targetShare(place))
            .toArray();
    double sum = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /**
   * Sainte-Laguë splits the robots of some sites as it does among all, so sites that a revision has
   * added can be left out.
   *
   * @param uncounted the place of each robot that takes room without counting
   */
  int[] counts(int robots, IntStream uncounted) {
    SiteGraph revised = mission.graph();
    int[] taken = new int[mission.capacities().size()];
    uncounted
        .map(place -> revised.indexOf(places.name(place)))
        .filter(place -> place >= 0)
        .flatMap(place -> Arrays.stream(mission.capacities().ofPlace(place)))
        .forEach(limit -> taken[limit]++);
    int[] counts =
        mission.targetCounts(
            robots, place -> places.indexOf(revised.name(place)) >= 0, limit -> taken[limit]);
    return places.sites().stream()
        .mapToInt(revised::indexOf)
        .map(place -> place < 0 ? 0 : counts[place])
        .toArray();
  }
}
