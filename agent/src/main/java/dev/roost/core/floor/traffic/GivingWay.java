package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.graph.CostedGraph;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.graph.WaySearch;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gets resting robots out of another's way. Two that are interchangeable swap goals, which costs no
 * travel. Otherwise the one in the way steps aside, and comes back afterwards.
 */
final class GivingWay {
  /** The robots in a full goal have had time to leave, so they are probably waiting in a circle. */
  private static final long PATIENCE_AT_A_GOAL = 4 * SECOND;

  private static final long LONGEST_YIELD = 120 * SECOND;
  private static final long COST_OF_A_PUSH = 10 * CostedGraph.UNIT;

  private final long now;
  private final Mission mission;
  private final SiteGraph map;
  private final Bookings bookings;
  private final BitSet closedEdges;

  GivingWay(long now, Mission mission, Bookings bookings, BitSet closedEdges) {
    this.now = now;
    this.mission = mission;
    this.bookings = bookings;
    this.closedEdges = closedEdges;
    map = mission.graph();
  }

  /**
   * Deals with the robot that blocks the last of these steps of a route.
   *
   * @param maySearch whether to look for room to step aside, which takes a search
   * @return whether the blocked robot has another goal now
   */
  boolean makeWayFor(Traveller robot, int steps, boolean maySearch) {
    if (Arrays.stream(robot.route, 0, steps)
        .map(edge -> bookings.fullLimit(robot, edge))
        .anyMatch(limit -> limit >= 0 && bookings.isFullOfFixed(limit))) {
      return false;
    }
    int step = bookings.lastBlockedStep(robot, robot.route, steps);
    int limit = bookings.fullLimit(robot, robot.route[step]);
    int place = map.edge(robot.route[step]).to();
    boolean atGoal = bookings.isUnder(map.edge(robot.route[steps - 1]).to(), limit);
    List<Traveller> blockers =
        bookings
            .idle()
            .filter(other -> bookings.isUnder(bookings.end(other), limit))
            .filter(
                other ->
                    !atGoal
                        || (isBoundAway(other, limit)
                            && now - Math.max(other.blockedSince, robot.blockedSince)
                                >= PATIENCE_AT_A_GOAL))
            .toList();
    for (Traveller other : blockers) {
      if (robot.isInterchangeable()
          && other.isInterchangeable()
          && bookings.end(other) == place
          && swapGoals(robot, other, step + 1, steps)) {
        return true;
      }
    }
    if (maySearch && !blockers.isEmpty()) {
      pushAside(blockers.get(0), robot, steps, limit);
    }
    return false;
  }

  private boolean isBoundAway(Traveller robot, int limit) {
    int goal = map.indexOf(robot.holding().getGoal());
    return goal >= 0 && !bookings.isUnder(goal, limit);
  }

  /** The other robot stands so many steps along the route, and takes over the rest of it. */
  private boolean swapGoals(Traveller robot, Traveller other, int stepsToOther, int steps) {
    int[] rest = Arrays.copyOfRange(robot.route, stepsToOther, robot.route.length);
    if (bookings.lastBlockedStep(other, rest, steps - stepsToOther) >= 0) {
      return false;
    }
    if (other.isClearedToItsGoal()) {
      robot.route = Arrays.copyOf(robot.route, stepsToOther);
    } else {
      robot.dropRoute();
    }
    String goal = robot.holding().getGoal();
    robot.change(own -> own.setGoal(other.holding().getGoal()));
    other.change(own -> own.setGoal(goal));
    other.route = rest;
    if (steps > stepsToOther) {
      bookings.book(other, steps - stepsToOther);
    }
    return true;
  }

  /**
   * Finds the nearest room that is off the robot's steps. If others stand between the blocker and
   * that room, only the last of them moves now, and the rest follow on later calls.
   */
  private void pushAside(Traveller blocker, Traveller robot, int steps, int blocked) {
    Capacities limits = mission.capacities();
    BitSet needed = new BitSet();
    Arrays.stream(robot.route, 0, steps)
        .flatMap(edge -> Arrays.stream(limits.ofMove(edge)))
        .forEach(needed::set);
    Map<Integer, Traveller> idleAt = new HashMap<>();
    bookings.idle().forEach(other -> idleAt.putIfAbsent(bookings.end(other), other));
    int[] way =
        WaySearch.find(
            mission.costs(),
            bookings.end(blocker),
            place ->
                Arrays.stream(limits.ofPlace(place))
                    .allMatch(limit -> bookings.room(limit) > (needed.get(limit) ? 1 : 0)),
            (edge, before) -> {
              int full = bookings.fullLimit(blocker, edge);
              boolean free = full < 0;
              int to = map.edge(edge).to();
              Traveller pushed = !free && bookings.isUnder(to, full) ? idleAt.get(to) : null;
              return closedEdges.get(edge) || (!free && pushed == null)
                  ? ShortestPaths.NO_WAY
                  : before
                      + mission.costs().cost(edge)
                      + (free ? 0 : robot.equals(pushed) ? 10 * COST_OF_A_PUSH : COST_OF_A_PUSH);
            });
    int last = bookings.lastBlockedStep(blocker, way, way.length);
    Traveller mover =
        last < 0 ? blocker : Objects.requireNonNull(idleAt.get(map.edge(way[last]).to()));
    int[] rest = Arrays.copyOfRange(way, last + 1, way.length);
    if (rest.length > 0 && bookings.lastBlockedStep(mover, rest, rest.length) < 0) {
      mover.route = rest;
      bookings.book(mover, rest.length);
      if (!mover.equals(robot)) {
        mover.yieldsTo = robot.holding().getRobot();
        mover.yieldsAt = limits.name(blocked);
        mover.yieldsUntil = now + LONGEST_YIELD;
      }
    }
  }
}
