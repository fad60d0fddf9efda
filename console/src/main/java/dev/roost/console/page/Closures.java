package dev.roost.console.page;

import dev.roost.graph.SiteGraph;
import dev.roost.mission.FloorOrders;
import java.util.List;

/** What the operator has closed, in the shape of {@code page/map/data.d.ts}. */
public record Closures(List<Integer> places, List<Way> lanes) {
  public static Closures of(FloorOrders orders, SiteGraph map) {
    return new Closures(
        orders.closedPlaces().stream().map(map::indexOf).filter(place -> place >= 0).toList(),
        orders.closedLanes().stream().flatMap(lane -> Way.of(lane, map).stream()).toList());
  }
}
