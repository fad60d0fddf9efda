package dev.roost.core.plan;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Census;
import dev.roost.proto.Route;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One site's part of the plan, and which robots may carry it out. The part is taken from steady
 * counts and then counted down as robots leave. Planning again while others move would act on
 * half-heard moves, and some wrong moves can never be undone.
 */
public final class SitePlanner {
  /** A site from which nobody leaves for this long no longer keeps the others from planning. */
  private static final long LONGEST_STALL = 15 * SECOND;

  private static final int LONGEST_STALL_IN_LAGS = 60;

  /** Robots that were named under a plan that has been dropped may still be leaving. */
  private static final int LAGS_TO_RECALL = 2;

  /** An arrival can hide a departure in this site's count, until other sites' counts are heard. */
  private static final int LAGS_TO_HEAR_A_DEPARTURE = 4;

  /** A crowd that is free to leave is never this quiet. */
  private static final long DEAF_AFTER = 600 * Timing.MILLISECOND;

  /** Robots that left unheard have said so again by then. */
  private static final long TIME_TO_HEAR_WHO_LEFT = 2 * Timing.PRESENCE_BEAT;

  private final int site;
  private final Residents residents;
  private final NamedMovers movers;

  /** By the goal's index, in rising order. */
  private final Map<Integer, Route> remaining = new TreeMap<>();

  private int conditionsHash;
  private int plannedCountsHash;
  private boolean planned;
  private long mayPlanAt = LONG_AGO;
  private long progressAt = LONG_AGO;
  private long departedAt = LONG_AGO;
  private long deafAt = LONG_AGO;
  private boolean wasPaused;
  private boolean inviting;

  public SitePlanner(int site, Residents residents) {
    this.site = site;
    this.residents = residents;
    movers = new NamedMovers(residents);
  }

  /**
   * The routes for the site's next census.
   *
   * @param counter the robot that counts the site, which leaves only if nobody else can
   */
  public List<Route> routes(long now, SwarmPlanner planner, SwarmView swarm, String counter) {
    if (swarm.conditionsHash() != conditionsHash) {
      conditionsHash = swarm.conditionsHash();
      planned = false;
      remaining.clear();
      if (inviting && !swarm.isPaused()) {
        mayPlanAt = now + Timing.nanos(LAGS_TO_RECALL * swarm.lagSeconds());
      }
    }
    if (swarm.isSteady()
        && now >= mayPlanAt
        && now >= departedAt + Timing.nanos(LAGS_TO_HEAR_A_DEPARTURE * swarm.lagSeconds())
        && !(planned && plannedCountsHash == swarm.countsHash())) {
      planned = true;
      plannedCountsHash = swarm.countsHash();
      take(now, planner, planner.tripsFrom(site, swarm));
    }
    progressAt = swarm.isPaused() || wasPaused ? now : progressAt;
    wasPaused = swarm.isPaused();
    dropPlanIfDeaf(now, swarm.lagSeconds());
    List<Route> open =
        remaining.values().stream()
            .filter(route -> swarm.health(route.getGoal()).admitsRobots())
            .map(
                route ->
                    swarm.health(route.getGoal()) == SwarmView.Health.PROBING
                        ? route.toBuilder().setProbe(true).build()
                        : route)
            .toList();
    List<Route> routes = movers.name(now, open, swarm.lagSeconds(), counter);
    inviting = !routes.isEmpty();
    return routes;
  }

  /** A counter that does not hear robots leave could not close an open route in time. */
  private void dropPlanIfDeaf(long now, double lagSeconds) {
    long quietFor = now - Math.max(residents.heardAt(), progressAt);
    boolean stillDeaf = residents.heardAt() < deafAt && residents.count() > 1;
    if (stillDeaf
        || (quietFor >= DEAF_AFTER + Timing.nanos(lagSeconds)
            && residents.readyCount() > NamedMovers.MAX_NAMED_PER_GOAL
            && remaining.values().stream().anyMatch(NamedMovers::isOpen))) {
      deafAt = now;
      mayPlanAt = now + TIME_TO_HEAR_WHO_LEFT;
      planned = false;
      remaining.clear();
    }
  }

  private void take(long now, SwarmPlanner planner, List<Trip> trips) {
    Map<Integer, Route> before = new TreeMap<>(remaining);
    remaining.clear();
    if (!trips.isEmpty()) {
      int[] edges = planner.firstEdges(site, trips.stream().mapToInt(Trip::to).toArray());
      for (int k = 0; k < edges.length; k++) {
        Trip trip = trips.get(k);
        Route route =
            Route.newBuilder().setEdge(edges[k]).setGoal(trip.to()).setMoves(trip.robots()).build();
        remaining.merge(
            trip.to(),
            route,
            (first, more) -> withMoves(first, first.getMoves() + more.getMoves()));
      }
    }
    progressAt = remaining.equals(before) ? progressAt : now;
  }

  /** Whether robots are about to leave, so that the swarm's counts are about to change. */
  public boolean isSending(long now, double lagSeconds) {
    return inviting
        && now - progressAt < LONGEST_STALL + Timing.nanos(LONGEST_STALL_IN_LAGS * lagSeconds);
  }

  /** Whether the last routes named this robot. */
  public boolean names(String robot) {
    return movers.names(robot);
  }

  /** A robot that was counted here is now bound for this other site. */
  public void departed(long now, int goal) {
    planned = false;
    progressAt = now;
    departedAt = now;
    Route route = remaining.remove(goal);
    if (route == null) {
      // It went where the plan did not send it, so the rest of the plan may be one too many.
      remaining.clear();
    } else if (route.getMoves() > 1) {
      remaining.put(goal, withMoves(route, route.getMoves() - 1));
    }
  }

  private static Route withMoves(Route route, int moves) {
    return route.toBuilder().setMoves(moves).build();
  }

  public void sync(SnapshotCodec state) {
    movers.sync(state);
    Census routes = state.sync(Census.newBuilder().addAllRoutes(remaining.values()).build());
    routes.getRoutesList().forEach(route -> remaining.put(route.getGoal(), route));
    conditionsHash = state.sync(conditionsHash);
    plannedCountsHash = state.sync(plannedCountsHash);
    planned = state.sync(planned);
    mayPlanAt = state.sync(mayPlanAt);
    progressAt = state.sync(progressAt);
    departedAt = state.sync(departedAt);
    deafAt = state.sync(deafAt);
    wasPaused = state.sync(wasPaused);
    inviting = state.sync(inviting);
  }
}
