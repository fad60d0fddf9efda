package dev.roost.core.floor.traffic;

import dev.roost.core.context.AgentContext;
import dev.roost.graph.CostedGraph;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.WaySearch;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses the route on which a robot would arrive first, if it queued behind all the routes chosen
 * before. So traffic spreads over parallel doors in proportion to what each lets through.
 */
final class RouteChooser {
  /** Robots swap goals at no extra travel, so this only has to break ties. */
  private static final long COST_OF_A_SWAP = CostedGraph.UNIT / 4;

  private static final long COST_OF_A_STEP_ASIDE = 10 * CostedGraph.UNIT;

  /** A route past a robot that cannot move is the last resort, and shows what to wait for. */
  private static final long COST_OF_AN_OBSTACLE = 1_000_000 * CostedGraph.UNIT;

  private final AgentContext context;
  private final Mission mission;
  private final Bookings bookings;
  private final BitSet closedEdges;

  /**
   * By limit, the cost of all the moves that are to take it, as if it let one robot in at a time.
   */
  private final long[] queued;

  RouteChooser(
      AgentContext context, Bookings bookings, List<Traveller> robots, BitSet closedEdges) {
    this.context = context;
    this.bookings = bookings;
    this.closedEdges = closedEdges;
    mission = context.loaded().mission();
    queued = new long[mission.capacities().size()];
    robots.forEach(robot -> queue(robot.route, 1));
  }

  /** Gives the robot a new route to its goal, or none if no open edges lead there. */
  void choose(Traveller robot) {
    queue(robot.route, -1);
    int goal = mission.graph().indexOf(robot.holding().getGoal());
    BitSet mistrusted =
        context.lanes().edgesMistrustedBy(robot.holding().getBoot(), mission.graph());
    robot.route =
        WaySearch.find(
            mission.costs(),
            bookings.end(robot),
            place -> place == goal,
            (edge, before) ->
                closedEdges.get(edge)
                    ? ShortestPaths.NO_WAY
                    : costAfter(robot, edge, before)
                        + (mistrusted.get(edge) ? COST_OF_AN_OBSTACLE / 2 : 0));
    queue(robot.route, 1);
  }

  private long costAfter(Traveller robot, int edge, long before) {
    Capacities limits = mission.capacities();
    long entersAt = before;
    for (int limit : limits.ofMove(edge)) {
      entersAt = Math.max(entersAt, queued[limit] / limits.capacity(limit));
    }
    int full = bookings.fullLimit(robot, edge);
    long toMakeWay =
        full < 0
            ? 0
            : bookings.isFullOfFixed(full)
                ? COST_OF_AN_OBSTACLE
                : robot.isInterchangeable() ? COST_OF_A_SWAP : COST_OF_A_STEP_ASIDE;
    return entersAt + mission.costs().cost(edge) + toMakeWay;
  }

  private void queue(int[] route, int sign) {
    for (int edge : route) {
      for (int limit : mission.capacities().ofMove(edge)) {
        queued[limit] += sign * mission.costs().cost(edge);
      }
    }
  }
}
