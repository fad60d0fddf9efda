package dev.roost.core.plan;

import dev.roost.graph.CostedGraph;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How many robots cross each edge to level surpluses against shortages at the least cost. */
public final class EdgeFlow {
  private static final long MOVE_COST = 1L << 38;

  private final SiteGraph graph;
  private final int[] surplus;
  private final MinCostFlow solver;

  /** By edge, its arc in the solver, or -1 if it is closed. */
  private final int[] arcs;

  /** The costs are those of the edges, and then of each site's two ways to the spare node. */
  private EdgeFlow(SiteGraph graph, long[] costs, IntPredicate closed, int[] surplus) {
    this.graph = graph;
    this.surplus = surplus;
    arcs = new int[graph.edges().size()];
    solver =
        new MinCostFlow(
            graph.size(),
            site -> costs[arcs.length + 2 * site],
            site -> costs[arcs.length + 2 * site + 1]);
    Arrays.setAll(
        arcs,
        e ->
            closed.test(e)
                ? -1
                : solver.addArc(graph.edge(e).from(), graph.edge(e).to(), costs[e]));
    solver.solve(surplus);
  }

  /** The fewest moves for these surpluses (negative for a shortage), which need not sum to zero. */
  public static EdgeFlow fewestMoves(SiteGraph graph, int[] surplus) {
    return fewestMoves(graph, surplus, edge -> false);
  }

  /**
   * The same, over edges that are not closed. Each cost has a small, fixed pseudo-random part,
   * which makes the optimum unique. Release 0.1 adds the same parts, so its counters find the same
   * flow.
   */
  public static EdgeFlow fewestMoves(SiteGraph graph, int[] surplus, IntPredicate closed) {
    SplittableRandom tieBreaks = new SplittableRandom(0);
    long[] costs = new long[graph.edges().size() + 2 * graph.size()];
    for (int arc = 0; arc < costs.length; arc++) {
      long moves = arc < graph.edges().size() ? 1 : graph.size();
      costs[arc] =
          moves * MOVE_COST + (tieBreaks.nextLong() >>> 1) % (MOVE_COST / (graph.size() + 2));
    }
    return new EdgeFlow(graph, costs, closed, surplus);
  }

  /** The least cost by the map's own measure. */
  public static EdgeFlow cheapest(CostedGraph map, int[] surplus) {
    return cheapest(map, surplus, edge -> false);
  }

  static EdgeFlow cheapest(CostedGraph map, int[] surplus, IntPredicate closed) {
    SiteGraph graph = map.graph();
    if (map.countsEdges()) {
      return fewestMoves(graph, surplus, closed);
    }
    int edges = graph.edges().size();
    long beyondAnyWay =
        graph.size() * IntStream.range(0, edges).mapToLong(map::cost).max().orElse(1);
    long[] costs = new long[edges + 2 * graph.size()];
    Arrays.setAll(costs, arc -> arc < edges ? map.cost(arc) : beyondAnyWay);
    return new EdgeFlow(graph, costs, closed, surplus);
  }

  /** The surpluses of one placing over another. */
  public static int[] surplus(int[] counts, int[] target) {
    return IntStream.range(0, counts.length).map(site -> counts[site] - target[site]).toArray();
  }

  /** The fewest moves from one placing to another, or none if the edges do not allow it. */
  public static OptionalLong fewestMovesBetween(SiteGraph graph, int[] start, int[] target) {
    EdgeFlow flow = fewestMoves(graph, surplus(start, target));
    return flow.isLevel() ? OptionalLong.of(flow.totalMoves()) : OptionalLong.empty();
  }

  /** How many robots cross this edge. */
  public int moves(int edge) {
    return arcs[edge] < 0 ? 0 : solver.flow(arcs[edge]);
  }

  public long totalMoves() {
    return IntStream.range(0, arcs.length).mapToLong(this::moves).sum();
  }

  public double travelSeconds() {
    return IntStream.range(0, arcs.length)
        .mapToDouble(e -> moves(e) * graph.edge(e).travelSeconds())
        .sum();
  }

  /** How many of the site's surplus have no place to go. */
  public int unplaced(int site) {
    return solver.unplaced(site);
  }

  /** How many of the site's shortage no robot can fill. */
  public int unfilled(int site) {
    return solver.unfilled(site);
  }

  /** The flow as whole ways, each from a surplus to a shortage. */
  List<Trip> paths() {
    int[] left = IntStream.range(0, arcs.length).map(this::moves).toArray();
    int[] excess =
        IntStream.range(0, surplus.length)
            .map(site -> surplus[site] - unplaced(site) + unfilled(site))
            .toArray();
    List<Trip> paths = new ArrayList<>();
    for (int origin = 0; origin < excess.length; origin++) {
      while (excess[origin] > 0) {
        List<Integer> edges = new ArrayList<>();
        int end = origin;
        while (excess[end] >= 0) {
          int edge =
              Arrays.stream(graph.edgesOut(end)).filter(e -> left[e] > 0).findFirst().orElseThrow();
          edges.add(edge);
          end = graph.edge(edge).to();
        }
        int robots =
            edges.stream()
                .mapToInt(e -> left[e])
                .reduce(Math.min(excess[origin], -excess[end]), Math::min);
        edges.forEach(e -> left[e] -= robots);
        excess[origin] -= robots;
        excess[end] += robots;
        paths.add(new Trip(origin, end, robots));
      }
    }
    return paths;
  }

  /** Whether every surplus is placed and every shortage filled. */
  public boolean isLevel() {
    return IntStream.range(0, graph.size())
        .allMatch(site -> unplaced(site) == 0 && unfilled(site) == 0);
  }
}
