package dev.roost.core.plan;

import dev.roost.graph.CostedGraph;
import dev.roost.graph.Edge;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What no plan can beat, from one placing to another. Each bound stands alone: a plan that meets
 * one may miss the others.
 *
 * @param finishSeconds when the last robot can arrive; empty on a map too large to work that out
 */
public record LowerBounds(long moves, double travelSeconds, Optional<Double> finishSeconds) {
  /** The finish takes a search of the whole map from each occupied place. */
  private static final long MAX_EDGES_SEARCHED = 30_000_000;

  /** From the mission's start to its target. */
  public static Optional<LowerBounds> of(Mission mission) {
    int robots = mission.robots();
    return between(mission.graph(), mission.startCounts(robots), mission.targetCounts(robots));
  }

  /** Empty if the edges allow no plan. A start below 0 stands for robots that are owed. */
  public static Optional<LowerBounds> between(SiteGraph graph, int[] start, int[] target) {
    int[] surplus = EdgeFlow.surplus(start, target);
    EdgeFlow fewest = EdgeFlow.fewestMoves(graph, surplus);
    if (!fewest.isLevel()) {
      return Optional.empty();
    }
    CostedGraph map = CostedGraph.byTime(graph);
    if (map.countsEdges()) {
      return Optional.of(new LowerBounds(fewest.totalMoves(), 0, Optional.of(0.0)));
    }
    boolean equalTimes =
        graph.edges().stream().mapToDouble(Edge::travelSeconds).distinct().count() == 1;
    EdgeFlow quickest = equalTimes ? fewest : EdgeFlow.cheapest(map, surplus);
    return Optional.of(
        new LowerBounds(fewest.totalMoves(), quickest.travelSeconds(), finish(map, start, target)));
  }

  private static Optional<Double> finish(CostedGraph map, int[] start, int[] target) {
    long searches = Arrays.stream(start).filter(robots -> robots > 0).count();
    if (Arrays.stream(start).anyMatch(robots -> robots < 0)
        || !Assignment.isSmallEnough(start, target)
        || searches * map.graph().edges().size() > MAX_EDGES_SEARCHED) {
      return Optional.empty();
    }
    List<Assignment.Match> soonest =
        new Assignment(map, new BitSet(), start, target).soonestWithin(Double.POSITIVE_INFINITY);
    return Optional.of(
        soonest.stream()
            .max(Comparator.comparingLong(Assignment.Match::cost))
            .map(trip -> seconds(map, trip))
            .orElse(0.0));
  }

  private static double seconds(CostedGraph map, Assignment.Match trip) {
    int[] edges = new ShortestPaths(map, trip.from(), new BitSet()).edgesTo(trip.to());
    return Arrays.stream(edges).mapToDouble(edge -> map.graph().edge(edge).travelSeconds()).sum();
  }
}
