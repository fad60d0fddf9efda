package dev.roost.core.invite;

import dev.roost.core.sensing.Residents;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Route;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Narrows the last few trips to a goal to as many named robots. Were they open to all, one robot
 * too many would now and then leave before the census could say stop.
 */
final class NamedMovers {
  /** Above this, so many trips remain that those begun within one lag cannot exceed them. */
  static final int MAX_NAMED_PER_GOAL = 32;

  private static final int MAX_NAMED = 200;

  /** A robot that has not left by then may be unable to, so another gets its place. */
  private static final long TIME_TO_LEAVE = 30 * Timing.SECOND;

  private static final int TIME_TO_LEAVE_IN_LAGS = 40;
  private static final int NO_GOAL = -1;

  private final Residents residents;
  private final Map<String, Naming> namings = new LinkedHashMap<>();

  /**
   * Named robots that have fallen silent. They may have left unheard, so nobody takes their place.
   */
  private final Map<String, Naming> silent = new LinkedHashMap<>();

  private static final class Naming {
    int goal = NO_GOAL;
    long since;

    void sync(SnapshotCodec state) {
      goal = state.sync(goal);
      since = state.sync(since);
    }
  }

  NamedMovers(Residents residents) {
    this.residents = residents;
  }

  boolean names(String robot) {
    return namings.containsKey(robot);
  }

  /**
   * Opens each wanted route or names its robots, and leaves out those that nobody can take now. A
   * named robot keeps its goal as long as that is wanted, since it may have left already.
   *
   * @param lastResort the counter, which leaves only if nobody else can
   */
  List<Route> name(long now, List<Route> wanted, double lagSeconds, String lastResort) {
    dropThoseWhoLeftOrLinger(
        now - TIME_TO_LEAVE - Timing.nanos(TIME_TO_LEAVE_IN_LAGS * lagSeconds));
    List<Route.Builder> routes = new ArrayList<>();
    int toName = 0;
    for (Route route : wanted.stream().map(this::lessTheSilent).toList()) {
      boolean open = isOpen(route);
      routes.add(route.toBuilder().setOpen(open));
      toName += open ? 0 : route.getMoves();
    }
    fill(now, Math.min(toName, MAX_NAMED), lastResort);
    namings.forEach(
        (robot, naming) -> naming.goal = assign(routes, robot, goal -> goal == naming.goal));
    namings.forEach(
        (robot, naming) ->
            naming.goal =
                naming.goal == NO_GOAL ? assign(routes, robot, goal -> true) : naming.goal);
    namings.values().removeIf(naming -> naming.goal == NO_GOAL);
    int unnamed = residents.readyCount() - namings.size();
    return routes.stream()
        .filter(route -> route.getOpen() ? unnamed > 0 : route.getRobotsCount() > 0)
        .map(route -> route.setOpenTo(route.getOpen() ? unnamed : 0).build())
        .toList();
  }

  /** Whether so many trips remain that any robot may make one. */
  static boolean isOpen(Route route) {
    return route.getMoves() > MAX_NAMED_PER_GOAL;
  }

  private Route lessTheSilent(Route route) {
    long taken = silent.values().stream().filter(naming -> naming.goal == route.getGoal()).count();
    return route.toBuilder().setMoves((int) Math.max(0, route.getMoves() - taken)).build();
  }

  private void dropThoseWhoLeftOrLinger(long namedBefore) {
    silent.keySet().removeIf(robot -> !residents.isMissing(robot));
    namings.forEach(
        (robot, naming) -> {
          if (residents.isMissing(robot)) {
            silent.put(robot, naming);
          }
          if (naming.since < namedBefore) {
            residents.sendToBack(robot);
          }
        });
    namings.values().removeIf(naming -> naming.since < namedBefore);
    namings.keySet().removeIf(robot -> !residents.isReady(robot));
  }

  private void fill(long now, int wanted, String lastResort) {
    if (namings.size() < wanted) {
      residents.offerReady(
          robot -> {
            if (!robot.equals(lastResort)) {
              add(now, robot);
            }
            return namings.size() < wanted;
          });
    }
    if (namings.size() < wanted && residents.isReady(lastResort)) {
      add(now, lastResort);
    }
  }

  private void add(long now, String robot) {
    if (!names(robot)) {
      Naming naming = new Naming();
      naming.since = now;
      namings.put(robot, naming);
    }
  }

  /** Names the robot on a route with room, and returns that route's goal. */
  private static int assign(List<Route.Builder> routes, String robot, IntPredicate suits) {
    for (Route.Builder route : routes) {
      boolean hasRoom = !route.getOpen() && route.getRobotsCount() < route.getMoves();
      if (hasRoom && suits.test(route.getGoal())) {
        return route.addRobots(robot).getGoal();
      }
    }
    return NO_GOAL;
  }

  void sync(SnapshotCodec state) {
    state.sync(namings, robot -> new Naming(), Naming::sync);
    state.sync(silent, robot -> new Naming(), Naming::sync);
  }
}
