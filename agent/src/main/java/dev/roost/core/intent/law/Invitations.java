package dev.roost.core.intent.law;

import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.sensing.SiteCount;
import dev.roost.core.time.Timing;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.TripMap;
import dev.roost.proto.LaneReport;
import dev.roost.proto.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The routes in the census of a robot's site that are open to that robot. */
final class Invitations {
  private final AgentContext context;
  private final Reach reach;
  private final SiteCount here;
  private final long invitedAfter;
  private final List<Route> routes = new ArrayList<>();

  /** Routes heard before this time were for an earlier stay at the site. */
  Invitations(AgentContext context, Reach reach, SiteCount here, long invitedAfter) {
    this.context = context;
    this.reach = reach;
    this.here = here;
    this.invitedAfter = invitedAfter;
  }

  /**
   * Reads the latest census. A robot that is named on a route leaves the open ones to the others.
   */
  void read(long now) {
    routes.clear();
    if (here.heardAt() <= invitedAfter) {
      return;
    }
    for (Route route : here.routes()) {
      if (route.getOpen()) {
        if (now < openUntil()) {
          addIfPassable(now, route, here.singlesOutThisRobot());
        }
      } else if (route.getRobotsList().contains(context.id())) {
        routes.clear();
        addIfPassable(now, route, route.getRobots(turnToTry(route)).equals(context.id()));
        return;
      }
    }
  }

  /** When the routes that were read will be fewer, unless another census comes. */
  long lapseAt() {
    return routes.isEmpty() || !routes.get(0).getOpen() ? Timing.NEVER : openUntil();
  }

  /** Only a counter can say that enough have left, so an open route ends when that is overdue. */
  private long openUntil() {
    return here.heardAt() + Timing.CENSUS_BEAT + Timing.nanos(context.link().lagSeconds());
  }

  /** Named robots take turns at trying a blocked lane, so that it is not always a broken one. */
  private int turnToTry(Route route) {
    return context.lanes().isEmpty()
        ? 0
        : Math.floorMod(
            context.lanes().all().stream().mapToInt(LaneReport::getFailures).sum() / 2,
            route.getRobotsCount());
  }

  private void addIfPassable(long now, Route route, boolean mayTryALane) {
    SiteGraph sites = context.loaded().sites();
    TripMap trips = context.loaded().mission().trips();
    boolean sound =
        route.getEdge() >= 0
            && route.getEdge() < sites.edges().size()
            && goalOf(route) >= 0
            && goalOf(route) < sites.size()
            && goalOf(route) != here.site();
    if (sound
        && reach.mayGo(
            now, trips.placeOf(here.site()), trips.placeOf(goalOf(route)), mayTryALane)) {
      routes.add(route);
    }
  }

  boolean asksForAProbeOf(int goal) {
    return routes.stream().anyMatch(route -> route.getProbe() && goalOf(route) == goal);
  }

  boolean isEmpty() {
    return routes.isEmpty();
  }

  /** This robot's part, from 0 to 1, in the trips that begin with the edge. */
  double along(int edge) {
    double part = 0;
    for (Route route : routes) {
      part += route.getEdge() == edge ? partIn(route) : 0;
    }
    return Math.min(1, part);
  }

  /** One of the goals that lie along the edge, in proportion to the trips wanted. */
  OptionalInt drawGoal(int edge) {
    List<Route> along = routes.stream().filter(route -> route.getEdge() == edge).toList();
    double left =
        along.size() > 1 ? context.draw() * along.stream().mapToDouble(this::partIn).sum() : 0;
    for (Route route : along) {
      left -= partIn(route);
      if (left <= 0) {
        return OptionalInt.of(goalOf(route));
      }
    }
    return OptionalInt.empty();
  }

  private double partIn(Route route) {
    int openTo = route.getOpenTo() > 0 ? route.getOpenTo() : here.robots();
    return route.getOpen() ? (double) route.getMoves() / Math.max(1, openTo) : 1;
  }

  private int goalOf(Route route) {
    return route.hasGoal() ? route.getGoal() : context.loaded().sites().edge(route.getEdge()).to();
  }
}
