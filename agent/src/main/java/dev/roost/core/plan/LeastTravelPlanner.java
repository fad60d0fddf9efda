package dev.roost.core.plan;

import dev.roost.core.sensing.SwarmCounts;
import dev.roost.graph.CostedGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds trips of nearly the least travel, and among those the ones that end soonest. */
public record LeastTravelPlanner() implements Planner {
  /** The extra travel that is accepted in return for an earlier finish. */
  private static final double MOST_TIMES_THE_LEAST_TRAVEL = 1.018;

  @Override
  public List<Trip> plan(Mission mission, SwarmCounts swarm) {
    int[] counts = Targets.robotsToShare(swarm);
    int[] target = Targets.of(mission, swarm);
    if (Arrays.equals(counts, target)) {
      return List.of();
    }
    TripMap trips = mission.trips();
    List<Trip> betweenPlaces =
        Assignment.isSmallEnough(counts, target)
            ? assign(
                mission.costs(),
                swarm.closedEdges(),
                trips.onPlaces(counts),
                trips.onPlaces(target))
            : alongFlow(
                mission.costs(),
                swarm.closedEdges(),
                trips.onPlaces(EdgeFlow.surplus(counts, target)));
    return betweenPlaces.stream()
        .filter(trip -> trip.from() != trip.to())
        .map(trip -> new Trip(trips.siteOf(trip.from()), trips.siteOf(trip.to()), trip.robots()))
        .toList();
  }

  private static List<Trip> assign(CostedGraph map, BitSet closed, int[] counts, int[] target) {
    Assignment assignment = new Assignment(map, closed, counts, target);
    List<Assignment.Match> matches =
        map.countsEdges()
            ? assignment.cheapest()
            : assignment.soonestWithin(MOST_TIMES_THE_LEAST_TRAVEL);
    return matches.stream()
        .map(match -> new Trip(match.from(), match.to(), match.robots()))
        .toList();
  }

  /** For a map too large for an assignment. It is as cheap, but may finish later. */
  private static List<Trip> alongFlow(CostedGraph map, BitSet closed, int[] surplus) {
    return EdgeFlow.cheapest(map, surplus, closed::get).paths();
  }
}
