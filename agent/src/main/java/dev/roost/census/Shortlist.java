package dev.roost.census;

import dev.roost.proto.Route;
import dev.roost.state.State;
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
final class Shortlist {
  /** Above this, so many moves remain that those made within one lag cannot exceed them. */
  static final int MAX_NAMED_PER_EDGE = 32;

  private static final int MAX_NAMED = 200;

  /** A robot that has not left by then may be unable to, so another gets its place. */
  private static final long PATIENCE = 30 * Timing.SECOND;

  private static final int PATIENCE_IN_LAGS = 40;

  private final Roster roster;
  private final Map<String, Place> places = new LinkedHashMap<>();

  private static final class Place {
    int edge = -1;
    long since;

    void sync(State state) {
      edge = state.sync(edge);
      since = state.sync(since);
    }
  }

  Shortlist(Roster roster) {
    this.roster = roster;
  }

  boolean names(String robot) {
    return places.containsKey(robot);
  }

  /** Takes off the list who has left or has waited too long, and counts the rest by edge. */
  int[] review(long now, int[] edges, LinkQuality link) {
    long namedBefore = now - PATIENCE - Timing.nanos(PATIENCE_IN_LAGS * link.lagSeconds());
    places.forEach(
        (robot, place) -> {
          if (place.since < namedBefore) {
            roster.sendToBack(robot);
          }
        });
    places.values().removeIf(place -> place.since < namedBefore);
    places.keySet().removeIf(robot -> !roster.isReady(robot));
    int[] named = new int[edges.length];
    places.values().forEach(place -> named[Arrays.binarySearch(edges, place.edge)]++);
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
    places.forEach((robot, place) -> place.edge = seat(routes, robot, place.edge, false));
    places.forEach(
        (robot, place) -> place.edge = place.edge < 0 ? seat(routes, robot, -1, true) : place.edge);
    places.values().removeIf(place -> place.edge < 0);
    return routes.stream().map(Route.Builder::build).toList();
  }

  private void fill(long now, int wanted, String lastResort) {
    if (places.size() < wanted) {
      roster.offerReady(
          robot -> {
            if (!robot.equals(lastResort)) {
              add(now, robot);
            }
            return places.size() < wanted;
          });
    }
    if (places.size() < wanted && roster.isReady(lastResort)) {
      add(now, lastResort);
    }
  }

  private void add(long now, String robot) {
    if (!names(robot)) {
      Place place = new Place();
      place.since = now;
      places.put(robot, place);
    }
  }

  /** Names the robot on a route with room, and returns that route's edge or -1. */
  private static int seat(List<Route.Builder> routes, String robot, int edge, boolean anyEdge) {
    for (Route.Builder route : routes) {
      boolean hasRoom = !route.getOpen() && route.getRobotsCount() < route.getMoves();
      if (hasRoom && (anyEdge || route.getEdge() == edge)) {
        return route.addRobots(robot).getEdge();
      }
    }
    return -1;
  }

  void sync(State state) {
    state.sync(places, robot -> new Place(), Place::sync);
  }
}
