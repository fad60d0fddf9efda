package dev.roost.console.page;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Lane;
import java.util.Optional;

/** An edge or a lane, by the indexes of its ends. A place is a way with both ends there. */
public record Way(int from, int to) {
  public static Way at(int place) {
    return new Way(place, place);
  }

  public static Way of(Edge edge) {
    return new Way(edge.from(), edge.to());
  }

  /** Empty if the map lacks it. */
  public static Optional<Way> of(Lane lane, SiteGraph map) {
    return lane.edges(map).mapToObj(map::edge).map(Way::of).findFirst();
  }
}
