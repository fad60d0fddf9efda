package dev.roost.law;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.core.plan.EdgeFlow;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;

/** The rates of a constant law, by edge. */
@Internal
public final class ConstantRates {
  private ConstantRates() {}

  static double[] listed(LawSpec.Constant spec, SiteGraph graph) {
    double[] rates = new double[graph.edges().size()];
    for (LawSpec.EdgeRate rate : spec.rates()) {
      int edge = RateChecks.edge(graph, rate.from(), rate.to());
      rates[edge] = RateChecks.usable(rate.rate(), graph, edge);
    }
    // One factor for all, since clipping would move the stationary distribution.
    return peak(rates) > spec.maxRate() ? scaledTo(spec.maxRate(), rates) : rates;
  }

  /**
   * u_e = f_e / d_origin, for a circulation f on the support, scaled so that the largest is {@code
   * topRate}. The other sites drain into the support at that rate. Travel time is left out.
   *
   * @throws InputException unless the support is strongly connected
   */
  public static double[] derive(Mission mission, double topRate) {
    LawRequirements.connectedSupport(mission)
        .ifPresent(
            fault -> {
              throw new InputException("the constant law " + fault);
            });
    SiteGraph graph = mission.graph();
    BitSet support = Connectivity.support(mission);
    int[] flow = circulation(graph, support);
    double[] rates = new double[flow.length];
    for (int e = 0; e < rates.length; e++) {
      if (flow[e] > 0) {
        rates[e] = RateChecks.usable(flow[e] / mission.targetShare(graph.edge(e).from()), graph, e);
      }
    }
    rates = scaledTo(topRate, rates);
    int[] hops = Connectivity.hopsTo(graph, support);
    for (int e = 0; e < rates.length; e++) {
      Edge edge = graph.edge(e);
      if (hops[edge.to()] < hops[edge.from()]) {
        rates[e] = topRate;
      }
    }
    return rates;
  }

  /**
   * Rates that hold the target although moves take time, made from rates that hold it if they take
   * none. A traveller counts at its destination but decides nothing, so the robots that stand there
   * must carry the whole flow; all flows shrink until that raises no rate.
   */
  public static double[] allowingForTravel(Mission mission, double[] rates) {
    SiteGraph graph = mission.graph();
    // By site, the part of its target that the unchanged flows would keep on the way to it.
    double[] inbound = new double[graph.size()];
    for (int e = 0; e < rates.length; e++) {
      Edge edge = graph.edge(e);
      double flow = rates[e] * mission.targetShare(edge.from());
      if (flow > 0) {
        inbound[edge.to()] += flow * edge.travelSeconds() / mission.targetShare(edge.to());
      }
    }
    double most = peak(inbound);
    double[] slowed = new double[rates.length];
    for (int e = 0; e < rates.length; e++) {
      int from = graph.edge(e).from();
      double divisor = mission.targetShare(from) > 0 ? 1 + (most - inbound[from]) : 1;
      slowed[e] = RateChecks.usable(rates[e] / divisor, graph, e);
    }
    return slowed;
  }

  /**
   * One unit on each edge of the support, and the fewest more that make as much leave each site as
   * enters it. Whole numbers balance exactly, and stay small on one-way maps, where the stationary
   * distribution of the unit-rate chain can span hundreds of orders of magnitude.
   */
  private static int[] circulation(SiteGraph graph, BitSet support) {
    int[] flow = new int[graph.edges().size()];
    int[] surplus = new int[graph.size()];
    for (int e = 0; e < flow.length; e++) {
      Edge edge = graph.edge(e);
      if (support.get(edge.from()) && support.get(edge.to())) {
        flow[e] = 1;
        surplus[edge.from()]--;
        surplus[edge.to()]++;
      }
    }
    EdgeFlow more = EdgeFlow.fewestMoves(graph, surplus, edge -> flow[edge] == 0);
    Arrays.setAll(flow, e -> flow[e] + more.moves(e));
    return flow;
  }

  private static double[] scaledTo(double topRate, double[] rates) {
    double peak = peak(rates);
    return Arrays.stream(rates).map(rate -> rate == 0 ? 0 : rate / peak * topRate).toArray();
  }

  private static double peak(double[] rates) {
    return Arrays.stream(rates).max().orElse(0);
  }
}
