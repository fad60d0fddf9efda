package dev.roost.graph;

import dev.roost.Internal;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A graph with a cost for each edge, in flat arrays for quick searches. Costs are whole numbers, so
 * that every robot finds the same ties. Immutable.
 */
@Internal
public final class CostedGraph {
  /** The cost of a second of travel, or of a move where moves are what counts. */
  public static final long UNIT = 1_000_000;

  /** Eleven days. The longest way on the largest map then still fits in a long many times. */
  private static final long MOST_COST = 1_000_000 * UNIT;

  /** The edges out of a node run from its entry up to the next node's. */
  final int[] firstEdge;

  final int[] head;
  final long[] cost;

  private final SiteGraph graph;
  private final boolean countsEdges;

  private CostedGraph(SiteGraph graph, boolean countsEdges, IntToLongFunction costOfEdge) {
    this.graph = graph;
    this.countsEdges = countsEdges;
    firstEdge = new int[graph.size() + 1];
    graph.edges().forEach(edge -> firstEdge[edge.from() + 1]++);
    for (int node = 0; node < graph.size(); node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    head = graph.edges().stream().mapToInt(Edge::to).toArray();
    cost = IntStream.range(0, head.length).mapToLong(costOfEdge).toArray();
  }

  /** Costs are travel times. On a map that has none, they are moves. */
  public static CostedGraph byTime(SiteGraph graph) {
    return graph.edges().stream().anyMatch(edge -> edge.travelSeconds() > 0)
        ? new CostedGraph(graph, false, edge -> timeCost(graph.edge(edge)))
        : byMoves(graph);
  }

  public static CostedGraph byMoves(SiteGraph graph) {
    return new CostedGraph(graph, true, edge -> UNIT);
  }

  /** For a graph whose edges each stand for so many moves. */
  public static CostedGraph byMoves(SiteGraph graph, IntUnaryOperator moves) {
    return new CostedGraph(graph, false, edge -> UNIT * moves.applyAsInt(edge));
  }

  /** The extra microsecond favours fewer moves among ways that take equally long. */
  private static long timeCost(Edge edge) {
    return Math.min(MOST_COST, Math.round(edge.travelSeconds() * UNIT)) + 1;
  }

  public SiteGraph graph() {
    return graph;
  }

  /** Whether the cost of a way is simply the number of its edges. */
  public boolean countsEdges() {
    return countsEdges;
  }

  public long cost(int edge) {
    return cost[edge];
  }
}
