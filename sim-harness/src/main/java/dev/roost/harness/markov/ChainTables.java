package dev.roost.harness.markov;

import dev.roost.core.plan.EdgeFlow;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** What all runs of one mission share, in flat arrays that nobody may change. Thread-safe. */
final class ChainTables {
  /** Around a hub, the lists of affected edges grow with the square of its degree. */
  private static final long MAX_REMEMBERED_EDGES = 16_000_000;

  final SiteGraph graph;
  final Law law;
  final int robots;
  final int[] origin;
  final int[] destination;
  final double[] travelSeconds;

  /** By edge, how many edges of the whole map its trip crosses. */
  final int[] moves;

  final int[] target;

  private final int[] start;
  private final int[] plannedMoves;
  private final AtomicReferenceArray<int[]> affected;
  private final AtomicLong remembered = new AtomicLong();

  ChainTables(TripMap trips, Law law) {
    Mission mission = trips.ofSites();
    this.law = law;
    graph = mission.graph();
    robots = mission.robots();
    origin = graph.edges().stream().mapToInt(Edge::from).toArray();
    destination = graph.edges().stream().mapToInt(Edge::to).toArray();
    travelSeconds = graph.edges().stream().mapToDouble(Edge::travelSeconds).toArray();
    moves = IntStream.range(0, origin.length).map(trips::moves).toArray();
    start = mission.startCounts(robots);
    target = mission.targetCounts(robots);
    plannedMoves = new int[origin.length];
    if (law.reach() == Law.Reach.ROUTES) {
      EdgeFlow plan = EdgeFlow.cheapest(trips.costs(), EdgeFlow.surplus(start, target));
      Arrays.setAll(plannedMoves, plan::moves);
    }
    affected = new AtomicReferenceArray<>(origin.length);
  }

  int[] startCounts() {
    return start.clone();
  }

  /** By edge, the cheapest plan from the start to the target; all 0 unless the law reads routes. */
  int[] plannedMoves() {
    return plannedMoves.clone();
  }

  /** The edges, in rising order, whose flow a move along this one may change. */
  int[] affectedBy(int edge) {
    int[] edges = affected.get(edge);
    return edges != null ? edges : findAffectedBy(edge);
  }

  private int[] findAffectedBy(int edge) {
    int[] edges =
        IntStream.concat(readersOf(origin[edge]), readersOf(destination[edge]))
            .sorted()
            .distinct()
            .toArray();
    if (remembered.addAndGet(edges.length) <= MAX_REMEMBERED_EDGES) {
      affected.set(edge, edges);
      int reverse = graph.edgeBetween(destination[edge], origin[edge]);
      if (reverse >= 0) {
        affected.set(reverse, edges);
      }
    }
    return edges;
  }

  /** The edges whose flow depends on this site's count. Those that leave it always do. */
  private IntStream readersOf(int site) {
    IntStream others =
        switch (law.reach()) {
          case NONE -> IntStream.empty();
          case EDGE -> Arrays.stream(graph.edgesIn(site));
          case NEIGHBOURHOOD, ROUTES ->
              Arrays.stream(graph.neighbours(site)).flatMap(n -> Arrays.stream(graph.edgesOut(n)));
        };
    return IntStream.concat(Arrays.stream(graph.edgesOut(site)), others);
  }
}
