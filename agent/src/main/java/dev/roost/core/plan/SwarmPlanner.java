package dev.roost.core.plan;

import dev.roost.graph.Apportionment;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans the trips that would level the whole swarm. It is a pure function of the view, so counters
 * that never confer reach the same plan. Thread-safe: the agents of one process share its answers.
 */
public final class SwarmPlanner {
  /** The extra travel that is accepted in return for an earlier finish. */
  private static final double MOST_TIMES_THE_LEAST_TRAVEL = 1.018;

  private final Mission mission;
  private final TripMap trips;
  private final SiteGraph sites;
  private @Nullable Answer last;

  private record Question(
      List<Integer> counts,
      List<SwarmView.Health> health,
      BitSet closedEdges,
      LostRoom lostRoom,
      boolean edgeByEdge) {}

  private record Answer(Question question, Map<Integer, List<Trip>> tripsByOrigin) {}

  public SwarmPlanner(Mission mission) {
    this.mission = mission;
    trips = mission.trips();
    sites = trips.ofSites().graph();
  }

  /** The site's own part of the plan. */
  synchronized List<Trip> tripsFrom(int site, SwarmView swarm) {
    Question question =
        new Question(
            IntStream.range(0, sites.size()).mapToObj(swarm::count).toList(),
            IntStream.range(0, sites.size()).mapToObj(swarm::health).toList(),
            swarm.closedEdges(),
            swarm.lostRoom(),
            swarm.hasFirstRelease());
    if (last == null || !last.question.equals(question)) {
      last = new Answer(question, solve(swarm).stream().collect(Collectors.groupingBy(Trip::from)));
    }
    return last.tripsByOrigin.getOrDefault(site, List.of());
  }

  /** For each of these sites, the edge out of the origin that begins the best way there. */
  int[] firstEdges(int origin, int[] goals) {
    ShortestPaths ways = new ShortestPaths(trips.costs(), origin, new BitSet());
    return Arrays.stream(goals)
        .map(
            goal -> {
              int direct = sites.edgeBetween(origin, goal);
              return direct >= 0 ? direct : ways.edgesTo(goal)[0];
            })
        .toArray();
  }

  private List<Trip> solve(SwarmView swarm) {
    int[] counts = new int[sites.size()];
    Arrays.setAll(counts, site -> swarm.health(site).keepsItsShare() ? swarm.count(site) : 0);
    int[] target = Targets.of(mission, swarm);
    if (Arrays.equals(counts, target)) {
      return List.of();
    }
    int[] surplus = EdgeFlow.surplus(counts, target);
    if (swarm.hasFirstRelease()) {
      return firstMoves(
          EdgeFlow.fewestMoves(sites, surplus, edge -> touchesGivenUp(edge, swarm)), surplus);
    }
    if (!Assignment.isSmallEnough(counts, target)) {
      return alongFlow(
          EdgeFlow.cheapest(mission.costs(), trips.onPlaces(surplus), swarm.closedEdges()::get));
    }
    Assignment assignment =
        new Assignment(
            mission.costs(), swarm.closedEdges(), trips.onPlaces(counts), trips.onPlaces(target));
    return (mission.costs().countsEdges()
            ? assignment.cheapest()
            : assignment.soonestWithin(MOST_TIMES_THE_LEAST_TRAVEL))
        .stream()
            .filter(trip -> trip.from() != trip.to())
            .map(
                trip -> new Trip(trips.siteOf(trip.from()), trips.siteOf(trip.to()), trip.robots()))
            .toList();
  }

  /** For a map too large for an assignment. It is as cheap, but may finish later. */
  private List<Trip> alongFlow(EdgeFlow flow) {
    return flow.paths().stream()
        .map(path -> new Trip(trips.siteOf(path.from()), trips.siteOf(path.to()), path.robots()))
        .toList();
  }

  private boolean touchesGivenUp(int edge, SwarmView swarm) {
    return swarm.health(sites.edge(edge).from()) == SwarmView.Health.GIVEN_UP
        || swarm.health(sites.edge(edge).to()) == SwarmView.Health.GIVEN_UP;
  }

  /** Each site sends its own surplus one edge on, split in proportion to the flow. */
  private List<Trip> firstMoves(EdgeFlow flow, int[] surplus) {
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
