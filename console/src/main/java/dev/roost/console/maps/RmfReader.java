package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Open-RMF's navigation graphs, and the building files from which they are generated. Both
 * list each level's vertices, and lanes between them by index. In a building file a vertex is
 * {@code [x, y, z, name, options]}, and each option is {@code [type, value]}.
 */
final class RmfReader {
  private static final Set<String> USED =
      Set.of(
          "name",
          "lift",
          "liftcabin",
          "graphidx",
          "bidirectional",
          "isbidirectional",
          "speedlimit",
          "mutex",
          "ischarger",
          "ispassthroughpoint");

  private final RouteMap map;
  private final FleetLanes fleets;
  private final @Nullable RmfBuilding building;
  private final Set<String> givenNames = new HashSet<>();
  private final RmfPlaces places;

  private RmfReader(RouteMap map, FleetLanes fleets, @Nullable RmfBuilding building) {
    this.map = map;
    this.fleets = fleets;
    this.building = building;
    places = new RmfPlaces(map, givenNames);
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
    StatedFrames.noteUnused(root, isBuilding ? Set.of("coordinatesystem") : Set.of(), map.notes());
    levels.forEach(level -> StatedFrames.noteUnused(level.value(), Set.of(), map.notes()));
    levels.forEach(reader::level);
    reader.places.joinLevels();
    for (Node.Entry door :
        root.find("doors").filter(Node::isMapping).map(Node::entries).orElse(List.of())) {
      reader.places.noteDropped("door_name", door.name());
    }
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
        boolean charges = option(vertex, "is_charger").map(Node::flag).orElse(false);
        map.notes()
            .add(
                charges
                    ? "dropped chargers on no lane"
                    : "dropped vertices on no lane, such as the corners of walls",
                name);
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
      option(lane, "mutex")
          .map(places::mutexGroup)
          .ifPresent(group -> group.addLane(ids[ends.get(0)], ids[ends.get(1)]));
      noteUnusedOptions(lane, ids[ends.get(0)].text());
    }
    for (Node door :
        building == null ? List.<Node>of() : NodeLookups.items(level.value(), "doors")) {
      places.noteDropped("door_name", option(door, "name").map(Node::text).orElse(level.name()));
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
    Position drawn = NodeLookups.position(vertex);
    Optional<Node> name = name(vertex);
    boolean byIndex = map.naming() == SiteNaming.IDS;
    MapPoint point =
        places.declare(
            name, level.name(), byIndex ? String.valueOf(index) : mark(drawn), vertex.place());
    if (!byIndex && !name.equals(Optional.of(point.id))) {
      point.madeUpPrefix = RmfPlaces.prefix(name, level.name());
      point.aliases.add(point.madeUpPrefix + index);
    }
    Position position = building == null ? drawn : building.inMetres(level.value(), drawn);
    point.position = position;
    point.onlyPassed |= option(vertex, "is_passthrough_point").map(Node::flag).orElse(false);
    point.hasCharger = option(vertex, "is_charger").map(Node::flag).orElse(false);
    option(vertex, "lift")
        .or(() -> option(vertex, "lift_cabin"))
        .map(Node::text)
        .or(() -> building == null ? Optional.empty() : building.liftAt(level.name(), position))
        .ifPresent(lift -> places.addLiftStop(lift, point));
    option(vertex, "mutex").map(places::mutexGroup).ifPresent(group -> group.addPlace(point.id));
    noteUnusedOptions(vertex, point.id.text());
    return point.id;
  }

  /**
   * Where the vertex is drawn. Its index shifts when another vertex is deleted, and its metres when
   * the drawing is measured again.
   */
  private String mark(Position drawn) {
    int decimals = building == null ? 1 : building.decimalsOfDrawing();
    return "x" + rounded(drawn.x(), decimals) + "y" + rounded(drawn.y(), decimals);
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private Optional<Node> name(Node vertex) {
    List<Node> items = vertex.items();
    return items.size() > 3 ? NodeLookups.filled(items.get(3)) : option(vertex, "name");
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

  /** A note names the option's value, or the place if the option is only a flag. */
  private void noteUnusedOptions(Node row, String place) {
    for (Node.Entry option : options(row).map(Node::entries).orElse(List.of())) {
      String value = value(option.value()).map(Node::text).orElse("false");
      if (!USED.contains(Spelling.fold(option.name()))
          && !value.equalsIgnoreCase("false")
          && !places.noteDropped(option.name(), value.equalsIgnoreCase("true") ? place : value)) {
        map.notes().ignore(option.name());
      }
    }
  }
}
