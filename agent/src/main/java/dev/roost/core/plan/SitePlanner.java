package dev.roost.core.plan;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.graph.Apportionment;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Route;
import java.util.Arrays;
import java.util.List;

/** Works out which ways one site's surplus should go, and which robots may take them. */
public final class SitePlanner {
  private final int site;
  private final int[] edges;
  private final SwarmPlanner swarmPlanner;
  private final NamedMovers movers;
  private final OneWayBudget budget;

  public SitePlanner(SiteGraph graph, int site, Residents residents, SwarmPlanner swarmPlanner) {
    this.site = site;
    this.swarmPlanner = swarmPlanner;
    edges = graph.edgesOut(site);
    movers = new NamedMovers(residents);
    budget = new OneWayBudget(graph, site);
  }

  /**
   * The routes for the site's next census.
   *
   * @param counter the robot that counts the site, which leaves only if nobody else can
   */
  public List<Route> routes(long now, SwarmView swarm, String counter) {
    int[] named = movers.review(now, edges, swarm.lagSeconds());
    return movers.routes(now, edges, wantedMoves(swarm, named), counter);
  }

  /** Whether the last routes named this robot. */
  public boolean names(String robot) {
    return movers.names(robot);
  }

  /** A robot that was counted here has turned up at this site. */
  public void departed(String destination) {
    budget.spend(destination);
  }

  /**
   * The moves wanted now along each edge out of the site. A site sends only its own surplus, never
   * in advance of robots that it expects: its own count is the one that it can trust.
   *
   * @param named how many robots are named for each edge already
   */
  private int[] wantedMoves(SwarmView swarm, int[] named) {
    if (swarm.size() == 0) {
      return new int[edges.length];
    }
    if (budget.isNeeded() && swarm.isQuiet()) {
      budget.renew(swarmPlanner.solve(swarm), swarm);
    }
    int surplus = swarm.count(site) - swarm.target(site);
    if (surplus <= 0) {
      return new int[edges.length];
    }
    int[] moves = split(surplus, budget.overrule(swarmPlanner.solve(swarm), swarm), named);
    if (swarm.sumIsInconsistent()) {
      Arrays.setAll(
          moves,
          k -> moves[k] > NamedMovers.MAX_NAMED_PER_EDGE ? moves[k] : Math.min(moves[k], named[k]));
    }
    return moves;
  }

  /** In proportion to the plan, but named robots come first, since they may have left already. */
  private static int[] split(int surplus, double[] planned, int[] named) {
    double[] promised = new double[planned.length];
    double[] unpromised = new double[planned.length];
    Arrays.setAll(promised, k -> Math.min(named[k], planned[k]));
    Arrays.setAll(unpromised, k -> planned[k] - promised[k]);
    int[] moves = share(surplus, promised);
    int[] more = share(surplus - Arrays.stream(moves).sum(), unpromised);
    Arrays.setAll(moves, k -> moves[k] + more[k]);
    return moves;
  }

  private static int[] share(int robots, double[] room) {
    return Apportionment.of(room, Math.min(robots, (int) Arrays.stream(room).sum()));
  }

  public void sync(SnapshotCodec state) {
    movers.sync(state);
    budget.sync(state);
  }
}
