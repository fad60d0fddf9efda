package dev.roost.core.invite;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.plan.Planner;
import dev.roost.core.plan.Trip;
import dev.roost.core.sensing.Residents;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.sensing.SiteRoutes;
import dev.roost.core.sensing.SwarmView;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.graph.ShortestPaths;
import dev.roost.proto.Census;
import dev.roost.proto.Route;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One site's part of the plan, and which robots may carry it out. The part is taken from steady
 * counts and then counted down as robots leave. Planning again while others move would act on
 * half-heard moves, and some wrong moves can never be undone.
 */
public final class SitePlanner implements SiteRoutes {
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

  private final AgentContext context;
  private final Planner planner;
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

  public SitePlanner(AgentContext context, Planner planner, int site, Residents residents) {
    this.context = context;
    this.planner = planner;
    this.site = site;
    this.residents = residents;
    movers = new NamedMovers(residents);
  }

  @Override
  public List<Route> next(long now, SwarmView swarm) {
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
      take(now, context.loaded().lastPlan().tripsFrom(site, planner, swarm.counts()));
    }
    progressAt = swarm.isPaused() || wasPaused ? now : progressAt;
    wasPaused = swarm.isPaused();
    dropPlanIfDeaf(now, swarm.lagSeconds());
    List<Route> open =
        remaining.values().stream()
            .filter(route -> swarm.health(route.getGoal()).admitsRobots())
            .map(
                route ->
                    swarm.health(route.getGoal()) == SiteHealth.PROBING
                        ? route.toBuilder().setProbe(true).build()
                        : route)
            .toList();
    List<Route> routes = movers.name(now, open, swarm.lagSeconds(), context.id());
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

  private void take(long now, List<Trip> trips) {
    Map<Integer, Route> before = new TreeMap<>(remaining);
    remaining.clear();
    if (!trips.isEmpty()) {
      ShortestPaths ways =
          new ShortestPaths(context.loaded().mission().trips().costs(), site, new BitSet());
      for (Trip trip : trips) {
        remaining.merge(
            trip.to(),
            routeFor(trip, ways),
            (first, more) -> withMoves(first, first.getMoves() + more.getMoves()));
      }
    }
    progressAt = remaining.equals(before) ? progressAt : now;
  }

  /** A law sees a route under the edge that begins the best way to its goal. */
  private Route routeFor(Trip trip, ShortestPaths ways) {
    int direct = context.loaded().sites().edgeBetween(site, trip.to());
    int edge = direct >= 0 ? direct : ways.edgesTo(trip.to())[0];
    return Route.newBuilder().setEdge(edge).setGoal(trip.to()).setMoves(trip.robots()).build();
  }

  @Override
  public boolean isSending(long now, double lagSeconds) {
    return inviting
        && now - progressAt < LONGEST_STALL + Timing.nanos(LONGEST_STALL_IN_LAGS * lagSeconds);
  }

  @Override
  public boolean names(String robot) {
    return movers.names(robot);
  }

  @Override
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

  @Override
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
