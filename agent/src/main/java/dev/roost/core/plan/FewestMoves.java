package dev.roost.core.plan;

import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * The fewest moves that level surpluses against shortages: a minimum-cost flow, by successive
 * shortest paths. Solving again after a small change costs little, as it mends the last answer.
 *
 * <p>Each edge costs one move and a fixed pseudo-random trifle. That makes the optimum unique, so
 * counters who solve apart agree, and what remains of a plan is still the best plan.
 */
public final class FewestMoves {
  private static final long MOVE_COST = 1L << 38;

  /** An extra node that takes what cannot be placed, and supplies what cannot be filled. */
  private final int spare;

  private final int edgeCount;
  private final int[] tail;
  private final int[] head;
  private final long[] cost;
  private final int[] flow;

  /** For each node, the arcs out of it, and the complement of each arc into it. */
  private final int[][] steps;

  private final int[] solvedSurplus;
  private final int[] excess;
  private final long[] potential;

  private final long[] distance;
  private final int[] reachedBy;
  private final int[] reached;

  private record Visit(long distance, int node) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return distance != other.distance
          ? Long.compare(distance, other.distance)
          : Integer.compare(node, other.node);
    }
  }

  public FewestMoves(SiteGraph graph) {
    this(graph, edge -> false);
  }

  /** A solver whose moves never take a closed edge. */
  public FewestMoves(SiteGraph graph, IntPredicate closed) {
    spare = graph.size();
    edgeCount = graph.edges().size();
    int arcs = edgeCount + 2 * spare;
    tail = new int[arcs];
    head = new int[arcs];
    cost = new long[arcs];
    flow = new int[arcs];
    SplittableRandom trifles = new SplittableRandom(0);
    int[] degree = new int[spare + 1];
    for (int arc = 0; arc < arcs; arc++) {
      int site = (arc - edgeCount) / 2;
      boolean real = arc < edgeCount;
      boolean unplaced = (arc - edgeCount) % 2 == 0;
      tail[arc] = real ? graph.edge(arc).from() : unplaced ? site : spare;
      head[arc] = real ? graph.edge(arc).to() : unplaced ? spare : site;
      long moves = !real ? spare : closed.test(arc) ? 3L * spare : 1;
      cost[arc] = moves * MOVE_COST + (trifles.nextLong() >>> 1) % (MOVE_COST / (spare + 2));
      degree[tail[arc]]++;
      degree[head[arc]]++;
    }
    steps = new int[spare + 1][];
    Arrays.setAll(steps, node -> new int[degree[node]]);
    for (int arc = 0; arc < arcs; arc++) {
      steps[tail[arc]][--degree[tail[arc]]] = arc;
      steps[head[arc]][--degree[head[arc]]] = ~arc;
    }
    solvedSurplus = new int[spare];
    excess = new int[spare + 1];
    potential = new long[spare + 1];
    distance = new long[spare + 1];
    Arrays.fill(distance, Long.MAX_VALUE);
    reachedBy = new int[spare + 1];
    reached = new int[spare + 1];
  }

  /** The fewest moves from one placing to another, or none if the edges do not allow it. */
  public static OptionalLong between(SiteGraph graph, int[] start, int[] target) {
    FewestMoves solver = new FewestMoves(graph);
    int[] surplus = new int[graph.size()];
    Arrays.setAll(surplus, site -> start[site] - target[site]);
    solver.solve(surplus);
    boolean level = Arrays.stream(solver.flow).skip(solver.edgeCount).allMatch(left -> left == 0);
    return level
        ? OptionalLong.of(Arrays.stream(solver.flow).asLongStream().sum())
        : OptionalLong.empty();
  }

  /** Plans for these surpluses (negative for a shortage), which need not sum to zero. */
  public void solve(int[] surplus) {
    for (int site = 0; site < spare; site++) {
      int change = surplus[site] - solvedSurplus[site];
      solvedSurplus[site] = surplus[site];
      excess[site] += change;
      excess[spare] -= change;
    }
    for (int node = 0; node <= spare; node++) {
      while (excess[node] > 0) {
        augment(node, nearestShortage(node));
      }
    }
  }

  /** How many robots the last plan sends along this edge. */
  public int moves(int edge) {
    return flow[edge];
  }

  /** How many of the site's surplus the last plan found no place for. */
  public int unplaced(int site) {
    return flow[edgeCount + 2 * site];
  }

  /** How many of the site's shortage the last plan found no robot for. */
  public int unfilled(int site) {
    return flow[edgeCount + 2 * site + 1];
  }

  /** Dijkstra on reduced costs, which stops at the first shortage and reprices what it passed. */
  private int nearestShortage(int source) {
    PriorityQueue<Visit> frontier = new PriorityQueue<>();
    int reachedCount = 0;
    reached[reachedCount++] = source;
    distance[source] = 0;
    Visit visit = new Visit(0, source);
    for (; excess[visit.node] >= 0; visit = frontier.remove()) {
      if (visit.distance > distance[visit.node]) {
        continue;
      }
      for (int step : steps[visit.node]) {
        if (step < 0 && flow[~step] == 0) {
          continue;
        }
        int next = step < 0 ? tail[~step] : head[step];
        long price = step < 0 ? -cost[~step] : cost[step];
        long through = visit.distance + price + potential[visit.node] - potential[next];
        if (through < distance[next]) {
          if (distance[next] == Long.MAX_VALUE) {
            reached[reachedCount++] = next;
          }
          distance[next] = through;
          reachedBy[next] = step;
          frontier.add(new Visit(through, next));
        }
      }
    }
    for (int i = 0; i < reachedCount; i++) {
      // Only differences of potentials are used, so wrapping around does no harm.
      potential[reached[i]] += Math.min(0, distance[reached[i]] - visit.distance);
      distance[reached[i]] = Long.MAX_VALUE;
    }
    return visit.node;
  }

  private void augment(int source, int sink) {
    int amount = Math.min(excess[source], -excess[sink]);
    for (int node = sink; node != source; node = before(node)) {
      if (reachedBy[node] < 0) {
        amount = Math.min(amount, flow[~reachedBy[node]]);
      }
    }
    for (int node = sink; node != source; node = before(node)) {
      int step = reachedBy[node];
      flow[step < 0 ? ~step : step] += step < 0 ? -amount : amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }

  private int before(int node) {
    int step = reachedBy[node];
    return step < 0 ? head[~step] : tail[step];
  }
}
