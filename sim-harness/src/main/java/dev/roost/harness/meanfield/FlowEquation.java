package dev.roost.harness.meanfield;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.batch.LawFailure;
import dev.roost.law.Law;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * The mean field, with travel. For an edge e from i to j with the rate u and the travel time τ:
 *
 * <pre>
 *   dFₑ/dt = u · (xᵢ − travellers bound for i)      travellers on e = Fₑ(t) − Fₑ(t − τ)
 *   dxᵢ/dt = Σ dF/dt into i − Σ dF/dt out of i
 * </pre>
 *
 * <p>The state is the shares x by site, then by edge the share F of the swarm that has taken it.
 */
final class FlowEquation implements FirstOrderDifferentialEquations {
  private final SiteGraph graph;
  private final Law law;
  private final int sites;
  private final Edge[] edges;
  private final FluidView view;
  private final Departures departures;
  private final double[] initialState;
  private final double[] standing;

  FlowEquation(TripMap trips, Law law) {
    Mission mission = trips.ofSites();
    this.law = law;
    graph = mission.graph();
    sites = graph.size();
    edges = graph.edges().toArray(Edge[]::new);
    view = new FluidView(trips, law.reach());
    departures = new Departures(edges, sites);
    initialState = Arrays.copyOf(mission.startShares(), getDimension());
    standing = new double[sites];
  }

  double[] initialState() {
    return initialState.clone();
  }

  /** Makes the law read this time, so that no step sees the rates from beyond a change. */
  void holdLawAt(double seconds) {
    view.holdTimeAt(seconds);
  }

  @Override
  public int getDimension() {
    return sites + edges.length;
  }

  @Override
  public void computeDerivatives(double seconds, double[] state, double[] slope) {
    view.show(state);
    System.arraycopy(state, 0, standing, 0, sites);
    for (int edge : departures.slowEdges()) {
      standing[edges[edge].to()] -= departures.travelling(edge, seconds, state);
    }
    Arrays.fill(slope, 0);
    for (int edge = 0; edge < edges.length; edge++) {
      int from = edges[edge].from();
      if (standing[from] > 0) {
        double rate = law.rate(edge, view);
        if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
          throw LawFailure.badRate(graph, edge, rate);
        }
        double flow = rate * standing[from];
        slope[from] -= flow;
        slope[edges[edge].to()] += flow;
        slope[sites + edge] = flow;
      }
    }
  }

  /** Takes this point into the past that later steps look back on. */
  void accept(double seconds, double[] state, double[] slope) {
    departures.record(seconds, state, slope);
  }

  /** Infinite if no edge takes time. */
  double shortestTravelSeconds() {
    return Arrays.stream(departures.slowEdges())
        .mapToDouble(edge -> edges[edge].travelSeconds())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The share of the swarm that is on its way. */
  double travelling(double seconds, double[] state) {
    double share = 0;
    for (int edge : departures.slowEdges()) {
      share += departures.travelling(edge, seconds, state);
    }
    return share;
  }

  /** Of a state, the moves per robot so far; of a slope, those per second. */
  double sumOverEdges(double[] values) {
    return Arrays.stream(values, sites, values.length).sum();
  }
}
