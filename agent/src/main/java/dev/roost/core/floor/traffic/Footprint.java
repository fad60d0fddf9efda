package dev.roost.core.floor.traffic;

import dev.roost.graph.SiteGraph;
import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.Arrays;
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

  /** Places and edges that the map lacks take up nothing. */
  public static Footprint of(HeldWay way, Mission mission) {
    List<String> places = way.places();
    SiteGraph map = mission.graph();
    Capacities capacities = mission.capacities();
    Set<Integer> limits = new TreeSet<>();
    double seconds = 0;
    int place = -1;
    for (int k = 0; k < places.size(); k++) {
      int next = map.indexOf(places.get(k));
      int edge = place < 0 || next < 0 ? -1 : map.edgeBetween(place, next);
      if (edge >= 0) {
        seconds += map.edge(edge).travelSeconds();
        Arrays.stream(capacities.ofMove(edge)).forEach(limits::add);
      } else if (next >= 0 && (k > 0 || !way.position().hasSetOut())) {
        Arrays.stream(capacities.ofPlace(next)).forEach(limits::add);
      }
      place = next;
    }
    return new Footprint(place, List.copyOf(limits), seconds);
  }
}
