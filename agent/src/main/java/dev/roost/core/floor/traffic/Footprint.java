package dev.roost.core.floor.traffic;

import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a holding takes up on the map.
 *
 * @param end the place where its way ends, or -1 if the map lacks that
 * @param limits each one of which it takes a unit, in rising order
 * @param seconds the travel time of its whole way
 */
public record Footprint(int end, List<Integer> limits, double seconds) {
  public static Footprint of(Holding holding, Mission mission) {
    return of(HeldWay.of(holding), mission);
  }

  /** Every limit along these places, that of the first included. */
  public static List<Integer> limitsAlong(List<String> places, Mission mission) {
    return of(HeldWay.standing(places), mission).limits();
  }

  /** A place that the map lacks takes up nothing. */
  public static Footprint of(HeldWay way, Mission mission) {
    SiteGraph map = mission.graph();
    Capacities capacities = mission.capacities();
    List<String> places = way.places();
    Set<Integer> limits = new TreeSet<>();
    double seconds = 0;
    int place = map.indexOf(places.get(0));
    if (place >= 0 && !way.position().hasLeftStand()) {
      Arrays.stream(capacities.ofPlace(place)).forEach(limits::add);
    }
    for (String name : places.subList(1, places.size())) {
      int next = map.indexOf(name);
      int edge = place < 0 || next < 0 ? -1 : map.edgeBetween(place, next);
      seconds += edge < 0 ? 0 : map.edge(edge).travelSeconds();
      for (int taken : edge < 0 ? inPlaceOfEdge(mission, place, next) : new int[] {edge}) {
        Arrays.stream(capacities.ofMove(taken)).forEach(limits::add);
      }
      if (edge < 0 && next >= 0) {
        Arrays.stream(capacities.ofPlace(next)).forEach(limits::add);
      }
      place = next;
    }
    return new Footprint(place, List.copyOf(limits), seconds);
  }

  /**
   * A revision has removed an edge under the robot, or split it. The robot is taken to be on the
   * best way between its ends, or else on any edge of an end that the map still has.
   */
  private static int[] inPlaceOfEdge(Mission mission, int from, int to) {
    SiteGraph map = mission.graph();
    if (from >= 0 && to >= 0) {
      ShortestPaths ways = new ShortestPaths(mission.costs(), from, new BitSet());
      return ways.reaches(to) ? ways.edgesTo(to) : new int[0];
    }
    return from < 0 && to < 0 ? new int[0] : map.edgesOut(Math.max(from, to));
  }
}
