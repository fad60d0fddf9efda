package dev.roost.core.plan;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Narrows the last few moves along an edge to as many named robots. Were they open to all, one
 * robot too many would now and then leave before the census could say stop, and on a one-way edge
 * that cannot be taken back.
 */
final class NamedMovers {
  /** Above this, so many moves remain that those made within one lag cannot exceed them. */
  static final int MAX_NAMED_PER_EDGE = 32;

  private static final int MAX_NAMED = 200;

  /** A robot that has not left by then may be unable to, so another gets its place. */
  private static final long TIME_TO_LEAVE = 30 * Timing.SECOND;

  private static final int TIME_TO_LEAVE_IN_LAGS = 40;

  private final Residents residents;
  private final Map<String, Naming> namings = new LinkedHashMap<>();

  private static final class Naming {
    int edge = -1;
    long since;

    void sync(SnapshotCodec state) {
      edge = state.sync(edge);
      since = state.sync(since);
    }
  }

  NamedMovers(Residents residents) {
    this.residents = residents;
  }

  boolean names(String robot) {
    return namings.containsKey(robot);
  }

  /** Takes off the list who has left or has waited too long, and counts the rest by edge. */
  int[] review(long now, int[] edges, double lagSeconds) {
    long namedBefore = now - TIME_TO_LEAVE - Timing.nanos(TIME_TO_LEAVE_IN_LAGS * lagSeconds);
    namings.forEach(
        (robot, naming) -> {
          if (naming.since < namedBefore) {
            residents.sendToBack(robot);
          }
        });
    namings.values().removeIf(naming -> naming.since < namedBefore);
    namings.keySet().removeIf(robot -> !residents.isReady(robot));
    int[] named = new int[edges.length];
    namings.values().forEach(naming -> named[Arrays.binarySearch(edges, naming.edge)]++);
    return named;
  }

  /**
   * The routes for these moves by edge. A named robot keeps its place as long as there is one,
   * since it may have left already.
   *
   * @param lastResort the counter, which leaves only if nobody else can
   */
  List<Route> routes(long now, int[] edges, int[] moves, String lastResort) {
    List<Route.Builder> routes = new ArrayList<>();
    int wanted = 0;
    for (int k = 0; k < edges.length; k++) {
      if (moves[k] > 0) {
        boolean open = moves[k] > MAX_NAMED_PER_EDGE;
        routes.add(Route.newBuilder().setEdge(edges[k]).setMoves(moves[k]).setOpen(open));
        wanted += open ? 0 : moves[k];
      }
    }
    fill(now, Math.min(wanted, MAX_NAMED), lastResort);
    namings.forEach((robot, naming) -> naming.edge = assign(routes, robot, naming.edge, false));
    namings.forEach(
        (robot, naming) ->
            naming.edge = naming.edge < 0 ? assign(routes, robot, -1, true) : naming.edge);
    namings.values().removeIf(naming -> naming.edge < 0);
    return routes.stream().map(Route.Builder::build).toList();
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

  /** Names the robot on a route with room, and returns that route's edge or -1. */
  private static int assign(List<Route.Builder> routes, String robot, int edge, boolean anyEdge) {
    for (Route.Builder route : routes) {
      boolean hasRoom = !route.getOpen() && route.getRobotsCount() < route.getMoves();
      if (hasRoom && (anyEdge || route.getEdge() == edge)) {
        return route.addRobots(robot).getEdge();
      }
    }
    return -1;
  }

  void sync(SnapshotCodec state) {
    state.sync(namings, robot -> new Naming(), Naming::sync);
  }
}
