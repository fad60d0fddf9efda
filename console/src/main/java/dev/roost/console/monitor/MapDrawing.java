package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A mission as the page draws it, in the shape of {@code monitor/data.d.ts}.
 *
 * @param surveyed whether the positions are the mission's own
 */
record MapDrawing(
    String name, String law, long revision, boolean surveyed, List<Place> sites, List<Way> edges) {

  record Place(String name, double weight, double x, double y) {}

  record Way(int from, int to) {}

  static MapDrawing of(Mission mission, long revision) {
    List<Site> sites = mission.sites();
    List<Position> given = sites.stream().map(Site::position).filter(Objects::nonNull).toList();
    // Floors of a building often share their coordinates; a few such sites do no harm.
    boolean surveyed =
        given.size() == sites.size() && 2 * given.stream().distinct().count() > sites.size();
    List<Position> positions = surveyed ? given : GraphLayout.of(mission.graph());
    return new MapDrawing(
        mission.name(),
        mission.law().type(),
        revision,
        surveyed,
        IntStream.range(0, sites.size())
            .mapToObj(site -> place(sites.get(site), positions.get(site)))
            .toList(),
        mission.graph().edges().stream().map(edge -> new Way(edge.from(), edge.to())).toList());
  }

  private static Place place(Site site, Position position) {
    return new Place(site.name(), site.target(), position.x(), position.y());
  }
}
