package dev.roost.synthesis.schedule;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * The second stage of a plan whose end has zeros. No finite rate empties a site in finite time, so
 * the first stage stops short: it leaves some robots on each site that must end empty, and this
 * stage sends them on along the same flows. Together they make no move beyond the plan's.
 */
final class DrainStage {
  private final FlowPlan plan;

  /** The senders that must end empty, in the plan's order. */
  private final int[] passed;

  /** By edge, what crosses in this stage if every passed site starts it with its whole outflow. */
  private final double[] flows;

  /** By site, what those flows bring in. */
  private final double[] received;

  /** The part of its outflow that each passed site does start with. */
  private final double part;

  DrainStage(FlowPlan plan) {
    this.plan = plan;
    passed = Arrays.stream(plan.senders).filter(site -> plan.end[site] == 0).toArray();
    flows = new double[plan.flows.length];
    received = new double[plan.end.length];
    double load = 1;
    for (int site : passed) {
      double multiple = 1 + received[site] / plan.outflow(site);
      load = Math.max(load, multiple);
      for (int edge : plan.usedEdgesOut(site)) {
        int next = plan.graph.edge(edge).to();
        flows[edge] = multiple * plan.flows[edge];
        received[next] += flows[edge];
        load = plan.end[next] > 0 ? Math.max(load, received[next] / plan.end[next]) : load;
      }
    }
    // The first stage keeps at least half of every flow and of every site's final share.
    part = 0.5 / load;
  }

  /** The plan less this stage. Every sender ends it with a share above 0. */
  FlowPlan firstStage() {
    double[] end = new double[plan.end.length];
    Arrays.setAll(end, site -> plan.end[site] > 0 ? plan.end[site] - part * received[site] : 0);
    Arrays.stream(passed).forEach(site -> end[site] = part * plan.outflow(site));
    double[] earlier = new double[flows.length];
    Arrays.setAll(earlier, edge -> plan.flows[edge] - part * flows[edge]);
    return new FlowPlan(plan.graph, plan.start, end, earlier);
  }

  /** By edge; the largest out of each site is 1. Strays on other empty sites go to the nearest. */
  double[] rates() {
    SiteGraph graph = plan.graph;
    double[] rates = new double[flows.length];
    int[] hops = Connectivity.hopsTo(graph, Connectivity.sitesWhere(graph, s -> plan.end[s] > 0));
    for (int e = 0; e < rates.length; e++) {
      Edge edge = graph.edge(e);
      if (hops[edge.to()] < hops[edge.from()] && plan.outflow(edge.from()) == 0) {
        rates[e] = 1;
      }
    }
    for (int site : passed) {
      int[] edges = plan.usedEdgesOut(site);
      double most = IntStream.of(edges).mapToDouble(edge -> flows[edge]).max().orElseThrow();
      IntStream.of(edges).forEach(edge -> rates[edge] = flows[edge] / most);
    }
    return rates;
  }

  /** How long those rates take at most to leave no more than this share behind. */
  double seconds(double tolerance) {
    double share = part * Arrays.stream(passed).mapToDouble(plan::outflow).sum();
    if (share <= tolerance) {
      return 0;
    }
    int[] hops = new int[plan.end.length];
    for (int site : passed) {
      for (int edge : plan.usedEdgesOut(site)) {
        int next = plan.graph.edge(edge).to();
        hops[next] = Math.max(hops[next], hops[site] + 1);
      }
    }
    // A robot waits at most this many times, each at a rate of 1 or more.
    int waits = Arrays.stream(hops).max().orElseThrow();
    return new GammaDistribution(waits, 1).inverseCumulativeProbability(1 - tolerance / share);
  }
}
