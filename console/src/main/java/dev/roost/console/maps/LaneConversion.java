package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.console.maps.RouteMap.Lane;
import dev.roost.graph.Edge;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Turns a map's lanes into edges. */
final class LaneConversion {
  /**
   * How the user says that robots travel.
   *
   * @param liftSeconds for a change of level whose time or length the map does not state
   * @param asked holds for lanes whose direction is unstated, and for all if it is two-way
   */
  record Travel(double metresPerSecond, double liftSeconds, Direction asked) {}

  private record Ends(int from, int to) {
    Ends reversed() {
      return new Ends(to, from);
    }
  }

  private final RouteMap map;
  private final MapConversion points;
  private final List<Site> sites;
  private final Travel travel;
  private final Map<Ends, Edge> edges = new LinkedHashMap<>();

  LaneConversion(RouteMap map, MapConversion points, List<Site> sites, Travel travel) {
    this.map = map;
    this.points = points;
    this.sites = sites;
    this.travel = travel;
  }

  List<Edge> edges() {
    Direction asked = travel.asked();
    Direction unstated = asked == Direction.UNSTATED ? guessDirection() : asked;
    Set<Ends> listed = new HashSet<>();
    Map<Ends, Edge> guessedBack = new LinkedHashMap<>();
    for (Lane lane : map.lanes()) {
      Ends ends = ends(lane);
      if (ends.from() == ends.to()) {
        map.notes().add("dropped edges from a site to itself", sites.get(ends.from()).name());
        continue;
      }
      if (!listed.add(ends)) {
        note("merged edges that are listed more than once, keeping the fastest", ends);
      }
      Edge edge = edge(lane, ends);
      edges.merge(ends, edge, LaneConversion::faster);
      Direction direction = lane.direction();
      if (direction == Direction.TWO_WAY) {
        edges.merge(ends.reversed(), edge.reversed(), LaneConversion::faster);
      } else if (asked == Direction.TWO_WAY
          || (direction == Direction.UNSTATED && unstated == Direction.TWO_WAY)
          || (direction == Direction.UNKNOWN_WAY && asked != Direction.ONE_WAY)) {
        // Vehicles know a one-way lane's id only for that way.
        Edge back = direction == Direction.ONE_WAY ? edge.reversed().withId(null) : edge.reversed();
        guessedBack.merge(ends.reversed(), back, LaneConversion::faster);
      }
    }
    // A way back that the map lists keeps its own time.
    guessedBack.forEach(edges::putIfAbsent);
    if (edges.size() > MissionLimits.MAX_EDGES) {
      throw map.lanes()
          .get(map.lanes().size() - 1)
          .from()
          .error("more than the limit of " + MissionLimits.MAX_EDGES + " edges; trim the map");
    }
    return List.copyOf(edges.values());
  }

  private Edge edge(Lane lane, Ends ends) {
    double seconds = MapConversion.finite(seconds(lane.travel(), ends), lane.from());
    return new Edge(ends.from(), ends.to(), seconds)
        .withId(points.usableName("edge ids", lane.id()))
        .withMaxSpeed(lane.travel().limitAt(travel.metresPerSecond()));
  }

  private double seconds(LaneTravel way, Ends ends) {
    Site from = sites.get(ends.from());
    Site to = sites.get(ends.to());
    boolean changesLevel =
        way.changesLevel()
            || (from.level() != null && to.level() != null && !from.level().equals(to.level()));
    if (changesLevel && !way.statesTimeOrLength()) {
      String seconds =
          BigDecimal.valueOf(travel.liftSeconds()).stripTrailingZeros().toPlainString();
      note("took " + seconds + " s for each change of level (--lift-time gives another)", ends);
      return travel.liftSeconds();
    }
    OptionalDouble straight =
        from.position() == null || to.position() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(MapPoint.metresBetween(from.position(), to.position()));
    OptionalDouble time = way.secondsAt(travel.metresPerSecond(), straight);
    if (time.isEmpty()) {
      note("gave a travel time of 0 to edges with no time, length or positions", ends);
    }
    return time.orElse(0);
  }

  private static Edge faster(Edge earlier, Edge later) {
    return later.travelSeconds() < earlier.travelSeconds() ? later : earlier;
  }

  /**
   * One-way wherever that makes sense, since a wrong two-way edge sends robots against traffic. It
   * makes none if it cuts off half of the map or more.
   */
  private Direction guessDirection() {
    if (map.lanes().stream().noneMatch(lane -> lane.direction() == Direction.UNSTATED)) {
      return Direction.ONE_WAY;
    }
    Set<Ends> listed = new HashSet<>(map.lanes().stream().map(this::ends).toList());
    boolean listsWaysBack =
        listed.stream()
            .anyMatch(ends -> ends.from() != ends.to() && listed.contains(ends.reversed()));
    int ifOneWay = largestPart(Direction.ONE_WAY);
    int ifTwoWay = largestPart(Direction.TWO_WAY);
    if (ifOneWay == sites.size() || (listsWaysBack && 2 * ifOneWay > ifTwoWay)) {
      map.notes()
          .add("took each edge for one-way, since the file lists ways back (--two-way overrides)");
      return Direction.ONE_WAY;
    }
    String reason =
        listsWaysBack
            ? "although the file lists some ways back: as one-way edges they would join only %s of %s sites"
                .formatted(ifOneWay, sites.size())
            : "since the file lists no way back";
    map.notes().add("took each edge for two-way, " + reason + " (--one-way overrides)");
    return Direction.TWO_WAY;
  }

  private int largestPart(Direction unstated) {
    List<Edge> ways = new ArrayList<>();
    for (Lane lane : map.lanes()) {
      Ends ends = ends(lane);
      ways.add(new Edge(ends.from(), ends.to(), 0));
      if ((lane.direction() == Direction.UNSTATED ? unstated : lane.direction())
          != Direction.ONE_WAY) {
        ways.add(new Edge(ends.to(), ends.from(), 0));
      }
    }
    return ConnectedParts.largest(sites.size(), ways).size();
  }

  private Ends ends(Lane lane) {
    return new Ends(points.index(lane.from()), points.index(lane.to()));
  }

  private void note(String kind, Ends ends) {
    map.notes().addEdge(kind, sites.get(ends.from()).name(), sites.get(ends.to()).name());
  }
}
