package dev.roost.core.dialect;

import dev.roost.core.plan.EdgeFlow;
import dev.roost.core.plan.Planner;
import dev.roost.core.plan.Targets;
import dev.roost.core.plan.Trip;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.sensing.SwarmCounts;
import dev.roost.graph.Apportionment;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Plans as release 0.1 does while any of its robots is in the swarm, since those plan and move only
 * edge by edge. Otherwise it leaves the plan to today's planner.
 */
public record FirstReleasePlanner(Planner today) implements Planner {
  @Override
  public List<Trip> plan(Mission mission, SwarmCounts swarm) {
    if (!swarm.hasOlderRobots()) {
      return today.plan(mission, swarm);
    }
    SiteGraph sites = mission.withoutWaypoints().graph();
    int[] surplus = EdgeFlow.surplus(Targets.robotsToShare(swarm), Targets.of(mission, swarm));
    EdgeFlow flow =
        EdgeFlow.fewestMoves(sites, surplus, edge -> touchesGivenUp(sites.edge(edge), swarm));
    return firstMoves(sites, flow, surplus);
  }

  private static boolean touchesGivenUp(Edge edge, SwarmCounts swarm) {
    return swarm.health(edge.from()) == SiteHealth.GIVEN_UP
        || swarm.health(edge.to()) == SiteHealth.GIVEN_UP;
  }

  /** Each site sends its own surplus one edge on, split in proportion to the flow. */
  private static List<Trip> firstMoves(SiteGraph sites, EdgeFlow flow, int[] surplus) {
    List<Trip> moves = new ArrayList<>();
    for (int site = 0; site < surplus.length; site++) {
      int[] edges = sites.edgesOut(site);
      double[] planned = Arrays.stream(edges).mapToDouble(flow::moves).toArray();
      int[] sent =
          Apportionment.of(
              planned, (int) Math.min(Math.max(0, surplus[site]), Arrays.stream(planned).sum()));
      for (int k = 0; k < edges.length; k++) {
        if (sent[k] > 0) {
          moves.add(new Trip(site, sites.edge(edges[k]).to(), sent[k]));
        }
      }
    }
    return moves;
  }
}
