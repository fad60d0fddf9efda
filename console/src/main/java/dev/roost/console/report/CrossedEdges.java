package dev.roost.console.report;

import dev.roost.graph.ShortestPaths;
import dev.roost.mission.Mission;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edges behind a departure. The Markov model and a recording may tell of several at once. */
final class CrossedEdges {
  private static final int MAX_REMEMBERED = 100_000;

  private final Mission mission;
  private final Map<List<Integer>, int[]> ways = new HashMap<>();

  CrossedEdges(Mission mission) {
    this.mission = mission;
  }

  /** The edge that joins two places, or else the best way between them; none if there is none. */
  int[] between(int from, int to) {
    int edge = mission.graph().edgeBetween(from, to);
    if (edge >= 0) {
      return new int[] {edge};
    }
    if (ways.size() >= MAX_REMEMBERED) {
      ways.clear();
    }
    return ways.computeIfAbsent(
        List.of(from, to),
        ends -> {
          ShortestPaths paths = new ShortestPaths(mission.costs(), from, new BitSet());
          return paths.reaches(to) ? paths.edgesTo(to) : new int[0];
        });
  }
}
