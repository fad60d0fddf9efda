package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Open-RMF's navigation graphs, and the building files from which they are generated. Both
 * list each level's vertices, and lanes between them by index. In a building file a vertex is
 * {@code [x, y, z, name, options]}, and each option is {@code [type, value]}.
 */
final class RmfReader {
  /** For a ride from one level to the next. Neither kind of file has a time for it. */
  private static final int LIFT_SECONDS = 15;

  private static final Set<String> USED =
      Set.of(
          "name",
          "lift",
          "liftcabin",
          "graphidx",
          "bidirectional",
          "isbidirectional",
          "speedlimit");

  private final RouteMap map;
  private final FleetLanes fleets;
  private final @Nullable RmfBuilding building;
  private final Set<String> givenNames = new HashSet<>();
  private final Map<String, List<Node>> liftStops = new LinkedHashMap<>();

  private RmfReader(RouteMap map, FleetLanes fleets, @Nullable RmfBuilding building) {
    this.map = map;
    this.fleets = fleets;
    this.building = building;
  }

  /** Returns the name of the format. */
  static String read(Node root, FleetLanes fleets, RouteMap map) {
    List<Node.Entry> levels = new ArrayList<>(root.require("levels").entries());
    levels.sort(Comparator.comparingDouble(level -> RmfBuilding.elevation(level.value())));
    List<Node> vertices =
        levels.stream()
            .flatMap(level -> NodeLookups.items(level.value(), "vertices").stream())
            .toList();
    boolean isBuilding = vertices.stream().anyMatch(vertex -> vertex.items().size() > 3);
    RmfReader reader =
        new RmfReader(map, fleets, isBuilding ? new RmfBuilding(root, map.notes()) : null);
    vertices.forEach(
        vertex -> reader.name(vertex).map(Node::text).ifPresent(reader.givenNames::add));
    levels.forEach(reader::level);
    reader.liftStops.forEach(reader::lift);
    return isBuilding ? "Open-RMF building" : "Open-RMF navigation graph";
  }

  private void level(Node.Entry level) {
    List<Node> vertices = NodeLookups.items(level.value(), "vertices");
    List<Node> lanes =
        NodeLookups.items(level.value(), "lanes").stream().filter(this::isOfTheFleet).toList();
    Set<Integer> onLanes = new HashSet<>();
    lanes.forEach(lane -> onLanes.addAll(ends(lane, vertices.size())));
    Node[] ids = new Node[vertices.size()];
    for (int index = 0; index < ids.length; index++) {
      Node vertex = vertices.get(index);
      if (building == null || onLanes.contains(index)) {
        ids[index] = vertex(level, index, vertex);
      } else {
        String name = name(vertex).map(Node::text).orElse(level.name() + "-" + index);
        map.notes().add("dropped vertices on no lane, such as the corners of walls", name);
      }
    }
    for (Node lane : lanes) {
      List<Integer> ends = ends(lane, ids.length);
      boolean isTwoWay =
          option(lane, "bidirectional")
              .or(() -> option(lane, "is_bidirectional"))
              .map(Node::flag)
              .orElse(false);
      double speedLimit = option(lane, "speed_limit").map(Node::number).orElse(0.0);
      map.addLane(
          ids[ends.get(0)],
          ids[ends.get(1)],
          Direction.twoWayIf(isTwoWay),
          LaneTravel.STRAIGHT.limitedTo(speedLimit));
      noteUnusedOptions(lane);
    }
  }

  private boolean isOfTheFleet(Node lane) {
    return building == null
        || fleets.includes(option(lane, "graph_idx").map(Node::text).orElse("0"));
  }

  private static List<Integer> ends(Node lane, int vertices) {
    return NodeLookups.row(lane, 2, "a lane, [from, to, options]").stream()
        .limit(2)
        .map(end -> index(end, vertices))
        .toList();
  }

  static int index(Node node, int vertices) {
    int index = node.integer(0, Integer.MAX_VALUE);
    if (index >= vertices) {
      throw node.error(
          "there is no vertex " + index + "; this level has " + vertices + ", counted from 0");
    }
    return index;
  }

  /** Declares the vertex, and returns its id. */
  private Node vertex(Node.Entry level, int index, Node vertex) {
    MapPoint waypoint = map.declare(id(name(vertex), level.name() + "-" + index, vertex.place()));
    Position drawn = NodeLookups.position(vertex);
    Position position = building == null ? drawn : building.inMetres(level.value(), drawn);
    waypoint.position = position;
    option(vertex, "lift")
        .or(() -> option(vertex, "lift_cabin"))
        .map(Node::text)
        .or(() -> building == null ? Optional.empty() : building.liftAt(level.name(), position))
        .ifPresent(
            lift -> liftStops.computeIfAbsent(lift, unused -> new ArrayList<>()).add(waypoint.id));
    noteUnusedOptions(vertex);
    return waypoint.id;
  }

  private Node id(Optional<Node> name, String levelAndIndex, SourceLine place) {
    if (name.isPresent() && map.find(name.get().text()).isEmpty()) {
      return name.get();
    }
    String id = name.map(taken -> taken.text() + "-").orElse("") + levelAndIndex;
    while (givenNames.contains(id) || map.find(id).isPresent()) {
      id += "_";
    }
    String kind =
        name.isPresent()
            ? "renamed vertices whose name was taken"
            : "named unnamed vertices by level and index";
    map.notes().add(kind, id);
    return Node.of(id, place, "name");
  }

  private Optional<Node> name(Node vertex) {
    List<Node> items = vertex.items();
    return items.size() > 3 ? NodeLookups.filled(items.get(3)) : option(vertex, "name");
  }

  private void lift(String name, List<Node> stops) {
    for (int stop = 1; stop < stops.size(); stop++) {
      map.addLane(
          stops.get(stop - 1),
          stops.get(stop),
          Direction.TWO_WAY,
          LaneTravel.STRAIGHT.taking(LIFT_SECONDS));
      map.notes().add("joined levels by lifts, at " + LIFT_SECONDS + " s a ride", name);
    }
  }

  /** The option of a vertex, lane or measurement, unless it is blank. */
  static Optional<Node> option(Node row, String key) {
    return options(row).flatMap(options -> options.find(key)).flatMap(RmfReader::value);
  }

  private static Optional<Node> options(Node row) {
    return row.items().stream().filter(Node::isMapping).findFirst();
  }

  private static Optional<Node> value(Node option) {
    return NodeLookups.filled(
        option.isList() && option.items().size() == 2 ? option.items().get(1) : option);
  }

  private void noteUnusedOptions(Node row) {
    for (Node.Entry option : options(row).map(Node::entries).orElse(List.of())) {
      if (!USED.contains(Spelling.fold(option.name())) && value(option.value()).isPresent()) {
        map.notes().ignore(option.name());
      }
    }
  }
}
