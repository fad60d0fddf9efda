package dev.roost.harness.meanfield;

import dev.roost.core.plan.EdgeFlow;
import dev.roost.graph.Apportionment;
import dev.roost.graph.SiteGraph;
import dev.roost.law.Law;
import dev.roost.law.LocalView;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.Arrays;

/** A state of the {@link FlowEquation}, as a law reads it. */
final class FluidView implements LocalView {
  /** Plans are made in whole units. With this many, their rounding is below the solver's error. */
  private static final int PLAN_UNITS = 1_000_000_000;

  private final SiteGraph graph;
  private final boolean routed;
  private final double[] target;
  private final double[] shares;

  /** By edge, the share of the swarm that takes it on the way from the start to the target. */
  private final double[] planned;

  private final double[] invitations;
  private double seconds;

  FluidView(TripMap trips, Law.Reach reach) {
    Mission mission = trips.ofSites();
    graph = mission.graph();
    routed = reach == Law.Reach.ROUTES;
    target = mission.targetShares();
    shares = new double[graph.size()];
    planned = new double[graph.edges().size()];
    invitations = new double[planned.length];
    if (routed) {
      int[] from = Apportionment.of(mission.startShares(), PLAN_UNITS);
      int[] to = Apportionment.of(target, PLAN_UNITS);
      EdgeFlow plan = EdgeFlow.cheapest(trips.costs(), EdgeFlow.surplus(from, to));
      Arrays.setAll(planned, edge -> (double) plan.moves(edge) / PLAN_UNITS);
    }
  }

  void holdTimeAt(double seconds) {
    this.seconds = seconds;
  }

  void show(double[] state) {
    for (int site = 0; site < shares.length; site++) {
      // A solver's trial points can lie outside the simplex, where a law promises nothing.
      shares[site] = Math.max(0, Math.min(1, state[site]));
      if (routed) {
        invite(site, state);
      }
    }
  }

  /** A site sends no more than its surplus now, split over its edges as the rest of the plan is. */
  private void invite(int site, double[] state) {
    int[] edges = graph.edgesOut(site);
    double left = 0;
    for (int edge : edges) {
      left += leftOfPlan(edge, state);
    }
    double wanted = Math.min(left, shares[site] - target[site]);
    for (int edge : edges) {
      invitations[edge] = wanted > 0 ? wanted / shares[site] * (leftOfPlan(edge, state) / left) : 0;
    }
  }

  private double leftOfPlan(int edge, double[] state) {
    return planned[edge] == 0 ? 0 : Math.max(0, planned[edge] - state[shares.length + edge]);
  }

  @Override
  public double share(int site) {
    return shares[site];
  }

  @Override
  public double invitation(int edge) {
    return invitations[edge];
  }

  @Override
  public double lagSeconds() {
    return 0;
  }

  @Override
  public double missionSeconds() {
    return seconds;
  }
}
