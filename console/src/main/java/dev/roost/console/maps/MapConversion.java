package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.console.maps.RouteMap.Lane;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.Edge;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import dev.roost.mission.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a map's waypoints into sites, and its lanes into edges. */
final class MapConversion {
  private record Ends(int from, int to) {
    Ends reversed() {
      return new Ends(to, from);
    }
  }

  private final RouteMap map;
  private final List<MapPoint> waypoints;
  private final Map<MapPoint, Integer> indexes = new HashMap<>();

  MapConversion(RouteMap map) {
    this.map = map;
    waypoints = List.copyOf(map.waypoints());
    waypoints.forEach(waypoint -> indexes.put(waypoint, indexes.size()));
  }

  /** Targets and starts are uniform, unless the map has them. */
  List<Site> sites(SiteNaming naming, double metresPerUnit, Consumer<String> warnings) {
    List<String> names = naming.names(map);
    double[] targets = weights("target", waypoint -> waypoint.target, warnings);
    double[] starts = weights("start", waypoint -> waypoint.start, warnings);
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < waypoints.size(); i++) {
      MapPoint waypoint = waypoints.get(i);
      Position at = waypoint.position;
      if (at != null) {
        at =
            new Position(
                finite(at.x() * metresPerUnit, waypoint.id),
                finite(at.y() * metresPerUnit, waypoint.id));
      }
      sites.add(new Site(names.get(i), targets[i], starts[i], at, null));
    }
    return sites;
  }

  private double[] weights(
      String kind, Function<MapPoint, @Nullable Node> given, Consumer<String> warnings) {
    double missing = waypoints.stream().allMatch(waypoint -> given.apply(waypoint) == null) ? 1 : 0;
    Weights weights = new Weights(kind);
    double[] values =
        waypoints.stream()
            .map(given)
            .mapToDouble(node -> node == null ? missing : weights.add(node))
            .toArray();
    weights.check(warnings);
    return values;
  }

  /** Every name that the map has for a site, with the indexes of all that answer to it. */
  Map<String, Set<Integer>> aliases() {
    Map<String, Set<Integer>> aliases = new HashMap<>();
    indexes.forEach(
        (waypoint, index) -> {
          List<String> names = new ArrayList<>(waypoint.aliases);
          names.add(waypoint.id.text());
          if (waypoint.label != null) {
            names.add(waypoint.label.text());
          }
          names.forEach(
              name ->
                  aliases
                      .computeIfAbsent(Spelling.appearance(name), unused -> new HashSet<>())
                      .add(index));
        });
    return aliases;
  }

  /** {@code asked} holds for lanes whose direction is unstated, and for all if it is two-way. */
  List<Edge> edges(List<Site> sites, double metresPerSecond, Direction asked) {
    Direction unstated = asked == Direction.UNSTATED ? guessDirection() : asked;
    Map<Ends, Double> seconds = new LinkedHashMap<>();
    for (Lane lane : map.lanes()) {
      Ends ends = ends(lane);
      Site from = sites.get(ends.from());
      Site to = sites.get(ends.to());
      if (ends.from() == ends.to()) {
        map.notes().add("dropped edges from a site to itself", from.name());
        continue;
      }
      OptionalDouble time = lane.travel().secondsAt(metresPerSecond, straightMetres(from, to));
      if (time.isEmpty()) {
        map.notes()
            .addEdge(
                "gave a travel time of 0 to edges with no time, length or positions",
                from.name(),
                to.name());
      }
      if (seconds.containsKey(ends)) {
        map.notes()
            .addEdge(
                "merged edges that are listed more than once, keeping the fastest",
                from.name(),
                to.name());
      }
      double known = finite(time.orElse(0), lane.from());
      seconds.merge(ends, known, Math::min);
      Direction direction = lane.direction() == Direction.UNSTATED ? unstated : lane.direction();
      if (direction == Direction.TWO_WAY || asked == Direction.TWO_WAY) {
        seconds.merge(ends.reversed(), known, Math::min);
      }
      if (seconds.size() > MissionLimits.MAX_EDGES) {
        throw lane.from()
            .error("more than the limit of " + MissionLimits.MAX_EDGES + " edges; trim the map");
      }
    }
    return seconds.entrySet().stream()
        .map(edge -> new Edge(edge.getKey().from(), edge.getKey().to(), edge.getValue()))
        .toList();
  }

  /** One-way wherever that makes sense, since a wrong two-way edge sends robots against traffic. */
  private Direction guessDirection() {
    if (map.lanes().stream().noneMatch(lane -> lane.direction() == Direction.UNSTATED)) {
      return Direction.ONE_WAY;
    }
    Set<Ends> listed = new HashSet<>(map.lanes().stream().map(this::ends).toList());
    List<Edge> edges = listed.stream().map(ends -> new Edge(ends.from(), ends.to(), 0)).toList();
    boolean isOneWay =
        listed.stream()
                .anyMatch(ends -> ends.from() != ends.to() && listed.contains(ends.reversed()))
            || ConnectedParts.largest(waypoints.size(), edges).size() == waypoints.size();
    map.notes()
        .add(
            isOneWay
                ? "took each edge for one-way, since the file lists ways back (--two-way overrides)"
                : "took each edge for two-way, since the file lists no way back (--one-way overrides)");
    return Direction.twoWayIf(!isOneWay);
  }

  private Ends ends(Lane lane) {
    return new Ends(index(lane.from()), index(lane.to()));
  }

  private int index(Node id) {
    return Objects.requireNonNull(indexes.get(map.endOfLane(id)));
  }

  private static OptionalDouble straightMetres(Site from, Site to) {
    return from.position() == null || to.position() == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(MapPoint.metresBetween(from.position(), to.position()));
  }

  private static double finite(double value, Node where) {
    if (!Double.isFinite(value)) {
      throw where.error(
          "a position or travel time is too large here; check it, --scale and --speed");
    }
    return value;
  }
}
