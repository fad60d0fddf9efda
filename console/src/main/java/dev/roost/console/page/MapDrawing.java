package dev.roost.console.page;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mission as a page draws it, in the shape of {@code page/map/data.d.ts}.
 *
 * @param surveyed whether the positions are the mission's own
 */
public record MapDrawing(
    String name,
    String law,
    long revision,
    boolean surveyed,
    List<Place> sites,
    List<Way> edges,
    List<NarrowLane> narrowLanes) {
  /** What the mission does not state is null. */
  public record Place(
      String name,
      double weight,
      double x,
      double y,
      boolean waypoint,
      @Nullable String level,
      @Nullable Integer capacity,
      @Nullable Integer atLeast,
      @Nullable Integer chargers) {}

  /** With the least of the capacities that it is under. */
  public record NarrowLane(int from, int to, int capacity) {}

  public static MapDrawing of(Mission mission, long revision) {
    List<Site> sites = mission.sites();
    boolean surveyed = isSurveyed(sites);
    List<Position> positions =
        surveyed
            ? sites.stream().map(Site::position).map(Objects::requireNonNull).toList()
            : GraphLayout.of(mission.graph());
    return new MapDrawing(
        mission.name(),
        mission.law().type(),
        revision,
        surveyed,
        IntStream.range(0, sites.size())
            .mapToObj(site -> place(sites.get(site), positions.get(site)))
            .toList(),
        mission.graph().edges().stream().map(Way::of).toList(),
        narrowLanes(mission));
  }

  /** A few places on one spot do no harm, and those of different levels are drawn apart. */
  private static boolean isSurveyed(List<Site> sites) {
    long spots =
        sites.stream().map(site -> Arrays.asList(site.position(), site.level())).distinct().count();
    return sites.stream().allMatch(site -> site.position() != null) && 2 * spots > sites.size();
  }

  private static Place place(Site site, Position position) {
    return new Place(
        site.name(),
        site.target(),
        position.x(),
        position.y(),
        site.waypoint(),
        site.level(),
        site.capacity() == Site.UNLIMITED ? null : site.capacity(),
        site.atLeast() == 0 ? null : site.atLeast(),
        site.chargers() == 0 ? null : site.chargers());
  }

  private static List<NarrowLane> narrowLanes(Mission mission) {
    SiteGraph map = mission.graph();
    Map<Way, Integer> capacities = new LinkedHashMap<>();
    for (Edge edge : map.edges()) {
      if (edge.capacity() != Edge.UNLIMITED) {
        capacities.merge(laneOf(edge), edge.capacity(), Math::min);
      }
    }
    for (SharedCapacity shared : mission.sharedCapacities()) {
      shared.lanes().stream()
          .flatMapToInt(lane -> lane.edges(map))
          .forEach(edge -> capacities.merge(laneOf(map.edge(edge)), shared.capacity(), Math::min));
    }
    return capacities.entrySet().stream()
        .map(lane -> new NarrowLane(lane.getKey().from(), lane.getKey().to(), lane.getValue()))
        .toList();
  }

  private static Way laneOf(Edge edge) {
    return new Way(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to()));
  }
}
