package dev.roost.synthesis.schedule;

import dev.roost.InputException;
import dev.roost.core.plan.EdgeFlow;
import dev.roost.graph.Apportionment;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * How much of the swarm crosses each edge between two distributions. The flows form no cycle. Its
 * arrays must not be changed.
 */
final class FlowPlan {
  /** The flow solver counts whole robots; this many make a share exact to 1e-9. */
  private static final int UNITS = 1_000_000_000;

  final SiteGraph graph;
  final double[] start;
  final double[] end;
  final double[] flows;

  /** The sites that send, each after all those that send to it. */
  final int[] senders;

  FlowPlan(SiteGraph graph, double[] start, double[] end, double[] flows) {
    this.graph = graph;
    this.start = start;
    this.end = end;
    this.flows = flows;
    senders = sendersInOrder();
  }

  /**
   * The plan with the fewest moves.
   *
   * @param goal what a message calls the end
   */
  static FlowPlan between(
      SiteGraph graph, double[] startWeights, double[] endWeights, String goal) {
    int[] start = Apportionment.of(startWeights, UNITS);
    int[] end = Apportionment.of(endWeights, UNITS);
    EdgeFlow solver = EdgeFlow.fewestMoves(graph, EdgeFlow.surplus(start, end));
    // Rounding may strand a unit for each site, even where the shares themselves match.
    if (IntStream.range(0, start.length).map(solver::unplaced).sum() > start.length) {
      throw new InputException(
          "no schedule reaches %s: no edges lead the surplus at %s to %s; add edges, or change it"
              .formatted(
                  goal,
                  NameList.of(graph, Connectivity.sitesWhere(graph, s -> solver.unplaced(s) > 1)),
                  NameList.of(graph, Connectivity.sitesWhere(graph, s -> solver.unfilled(s) > 1))));
    }
    return new FlowPlan(
        graph,
        shares(IntStream.of(start)),
        shares(IntStream.of(end)),
        shares(IntStream.range(0, graph.edges().size()).map(solver::moves)));
  }

  private static double[] shares(IntStream units) {
    return units.mapToDouble(count -> (double) count / UNITS).toArray();
  }

  int[] usedEdgesOut(int site) {
    return Arrays.stream(graph.edgesOut(site)).filter(edge -> flows[edge] > 0).toArray();
  }

  double outflow(int site) {
    return Arrays.stream(graph.edgesOut(site)).mapToDouble(edge -> flows[edge]).sum();
  }

  /** Depth first, so that few sites at a time have heard from some of their senders but not all. */
  private int[] sendersInOrder() {
    int[] awaited = new int[graph.size()];
    Arrays.setAll(
        awaited,
        site -> (int) Arrays.stream(graph.edgesIn(site)).filter(e -> flows[e] > 0).count());
    Deque<Integer> ready = new ArrayDeque<>();
    IntStream.range(0, awaited.length).filter(site -> awaited[site] == 0).forEach(ready::add);
    IntStream.Builder order = IntStream.builder();
    while (!ready.isEmpty()) {
      int site = ready.pop();
      order.add(site);
      for (int edge : usedEdgesOut(site)) {
        if (--awaited[graph.edge(edge).to()] == 0) {
          ready.push(graph.edge(edge).to());
        }
      }
    }
    return order.build().filter(site -> outflow(site) > 0).toArray();
  }
}
