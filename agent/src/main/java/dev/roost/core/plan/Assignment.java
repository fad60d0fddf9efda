package dev.roost.core.plan;

import dev.roost.graph.CostedGraph;
import dev.roost.graph.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Gives each robot a place in the target, which may be where it stands. A site can so send its own
 * robots on while others are still coming, and nobody needs to cross the whole map.
 */
final class Assignment {
  /** So many robots go from one node to another, at this cost each. */
  record Match(int from, int to, int robots, long cost) {}

  /** Above this many pairs of an occupied node and a wanted one, solving takes too long. */
  private static final long MAX_PAIRS = 160_000;

  /** Arc prices are scaled up to about this, which leaves room to break ties. */
  private static final long PRICE_RANGE = 1L << 40;

  /** The share of the dearest trip's price that is quadratic. It only breaks near ties. */
  private static final double CONVEXITY = 1e-4;

  private final int[] origins;
  private final int[] goals;
  private final int[] supply;
  private final long[][] costs;
  private final long dearest;

  /** The counts and the target go by the map's nodes. */
  Assignment(CostedGraph map, BitSet closedEdges, int[] counts, int[] target) {
    origins = positive(counts);
    goals = positive(target);
    supply =
        IntStream.concat(
                Arrays.stream(origins).map(node -> counts[node]),
                Arrays.stream(goals).map(node -> -target[node]))
            .toArray();
    costs = new long[origins.length][];
    for (int row = 0; row < origins.length; row++) {
      costs[row] =
          Arrays.stream(goals)
              .mapToLong(new ShortestPaths(map, origins[row], closedEdges)::costTo)
              .toArray();
    }
    dearest = possibleCosts().max().orElse(0);
  }

  static boolean isSmallEnough(int[] counts, int[] target) {
    return (long) positive(counts).length * positive(target).length <= MAX_PAIRS;
  }

  /** The trips that cost least in all. Where plans tie, the one with the most even trips wins. */
  List<Match> cheapest() {
    return cheapestWithin(dearest);
  }

  /**
   * Of the plans that cost at most this many times the least and place as many robots, one whose
   * longest trip is shortest.
   */
  List<Match> soonestWithin(double timesTheLeast) {
    List<Match> best = cheapest();
    double allowed = timesTheLeast * totalCost(best);
    long placed = placed(best);
    long longest = longest(best);
    long[] limits = possibleCosts().filter(cost -> cost < longest).sorted().distinct().toArray();
    for (int low = 0, high = limits.length; low < high; ) {
      int middle = (low + high) / 2;
      List<Match> plan = cheapestWithin(limits[middle]);
      if (placed(plan) == placed && totalCost(plan) <= allowed) {
        best = plan;
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return best;
  }

  static long longest(List<Match> plan) {
    return plan.stream().mapToLong(Match::cost).max().orElse(0);
  }

  /** Robots that stay are among the trips, at no cost. */
  private List<Match> cheapestWithin(long limit) {
    long spareCost = 2 * PRICE_RANGE * supply.length;
    // The spare node must not lend robots to an origin, or take them from a goal.
    MinCostFlow solver =
        new MinCostFlow(
            supply.length,
            node -> node < origins.length ? spareCost : 2 * spareCost,
            node -> node < origins.length ? 2 * spareCost : spareCost);
    int[][] arcs = new int[origins.length][goals.length];
    for (int row = 0; row < origins.length; row++) {
      for (int column = 0; column < goals.length; column++) {
        long cost = costs[row][column];
        arcs[row][column] =
            cost > limit ? -1 : solver.addArc(row, origins.length + column, price(cost));
      }
    }
    solver.solve(supply);
    List<Match> trips = new ArrayList<>();
    for (int row = 0; row < origins.length; row++) {
      for (int column = 0; column < goals.length; column++) {
        int robots = arcs[row][column] < 0 ? 0 : solver.flow(arcs[row][column]);
        if (robots > 0) {
          trips.add(new Match(origins[row], goals[column], robots, costs[row][column]));
        }
      }
    }
    return trips;
  }

  private long price(long cost) {
    double part = (double) cost / Math.max(1, dearest);
    return (long) Math.ceil(PRICE_RANGE * part * (1 + CONVEXITY * part));
  }

  private LongStream possibleCosts() {
    return Arrays.stream(costs)
        .flatMapToLong(Arrays::stream)
        .filter(cost -> cost != ShortestPaths.NO_WAY);
  }

  private static long placed(List<Match> plan) {
    return plan.stream().mapToLong(Match::robots).sum();
  }

  private static double totalCost(List<Match> plan) {
    return plan.stream().mapToDouble(trip -> (double) trip.robots() * trip.cost()).sum();
  }

  private static int[] positive(int[] values) {
    return IntStream.range(0, values.length).filter(node -> values[node] > 0).toArray();
  }
}
