package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads the GeoJSON of Nav2's route server: points are nodes, and lines are one-way edges. */
final class Nav2Reader {
  private static final Set<String> USED =
      Set.of(
          "id",
          "fid",
          "name",
          "frame",
          "startid",
          "endid",
          "metadata",
          "absspeedlimit",
          "speedlimit");

  private final RouteMap map;
  private final Map<MapPoint, String> frames = new HashMap<>();
  private final UnaryOperator<Position> inMetres;

  private Nav2Reader(RouteMap map, UnaryOperator<Position> inMetres) {
    this.map = map;
    this.inMetres = inMetres;
  }

  static void read(Node root, RouteMap map) {
    Nav2Reader reader = new Nav2Reader(map, projection(root, map.notes()));
    StatedFrames.noteUnused(root, Set.of("crs"), map.notes());
    NodeLookups.items(root, "features").forEach(reader::feature);
    if (Set.copyOf(reader.frames.values()).size() > 1) {
      reader.frames.forEach((point, frame) -> point.level = frame);
      map.notes().add("took each of the map's frames for a level");
    } else {
      reader.frames.values().stream()
          .filter(frame -> !frame.equals("map"))
          .findAny()
          .ifPresent(
              frame ->
                  map.notes()
                      .add(
                          "a mission has no frame, so give the nav2 drive the option 'frame' with the map's",
                          frame));
    }
  }

  /** GIS tools name a system of degrees by default, even for a floor that is drawn in metres. */
  private static UnaryOperator<Position> projection(Node root, ImportNotes notes) {
    Optional<Node> system = root.find("crs");
    if (system.isEmpty()) {
      return UnaryOperator.identity();
    }
    String name =
        system
            .map(crs -> crs.isMapping() ? crs.find("properties").orElse(crs) : crs)
            .flatMap(
                crs ->
                    crs.isMapping()
                        ? crs.find("name").or(() -> crs.find("code"))
                        : Optional.of(crs))
            .flatMap(NodeLookups::filled)
            .map(Node::text)
            .orElse("crs");
    if (LocalPlane.isInDegrees(name) && liesWithinADegree(root)) {
      return new LocalPlane(notes)::inMetres;
    }
    notes.add("took positions for metres, as Nav2 does, and did not use the file's crs", name);
    return UnaryOperator.identity();
  }

  private static boolean liesWithinADegree(Node root) {
    List<Position> all = new ArrayList<>();
    for (Node feature : NodeLookups.items(root, "features")) {
      feature
          .find("geometry")
          .flatMap(shape -> shape.find("coordinates"))
          .ifPresent(coordinates -> collect(coordinates, all));
    }
    return all.stream()
        .allMatch(
            at ->
                Math.abs(at.y()) <= 90
                    && Math.abs(at.x() - all.get(0).x()) < 1
                    && Math.abs(at.y() - all.get(0).y()) < 1);
  }

  private void feature(Node feature) {
    Optional<Node> geometry = feature.find("geometry");
    String type = geometry.map(shape -> shape.require("type").text()).orElse("none");
    Optional<Node> coordinates = geometry.flatMap(shape -> shape.find("coordinates"));
    if (Spelling.fold(type).equals("point")) {
      node(feature, geometry.orElseThrow().require("coordinates"));
    } else if (Spelling.fold(type).endsWith("linestring")
        || property(feature, "startid").isPresent()) {
      edge(feature, coordinates);
    } else {
      map.notes().add("dropped features that are neither points nor lines", type);
      return;
    }
    for (Node properties : feature.find("properties").stream().toList()) {
      NodeLookups.noteUnused(properties, USED, map.notes());
      properties
          .find("metadata")
          .ifPresent(more -> NodeLookups.noteUnused(more, USED, map.notes()));
    }
  }

  private void node(Node feature, Node coordinates) {
    Node id =
        property(feature, "id")
            .or(() -> feature.find("id"))
            .orElseThrow(() -> lacks(feature, "id"));
    MapPoint point = map.declare(integral(id));
    point.position = inMetres.apply(NodeLookups.position(coordinates));
    point.label = property(feature, "name").orElse(null);
    point.onlyPassed = point.label == null;
    frames.put(point, property(feature, "frame").map(Node::text).orElse("map"));
  }

  private void edge(Node feature, Optional<Node> coordinates) {
    List<Position> line = new ArrayList<>();
    coordinates.ifPresent(points -> collect(points, line));
    LaneTravel travel =
        line.size() > 2
            ? LaneTravel.STRAIGHT.over(MapPoint.metresAlong(line.stream().map(inMetres).toList()))
            : LaneTravel.STRAIGHT;
    map.addLane(
        integral(property(feature, "startid").orElseThrow(() -> lacks(feature, "startid"))),
        integral(property(feature, "endid").orElseThrow(() -> lacks(feature, "endid"))),
        Direction.ONE_WAY,
        travel
            .limitedTo(property(feature, "abs_speed_limit").map(Node::number).orElse(0.0))
            .slowedTo(property(feature, "speed_limit").map(Nav2Reader::share).orElse(1.0)),
        property(feature, "id").map(Nav2Reader::integral).map(Node::text).orElse(null));
  }

  /** Nav2's plain speed limit is a percentage of the robot's own speed. */
  private static double share(Node percent) {
    return percent.text().endsWith("%") ? percent.number() : percent.number() / 100;
  }

  /** Files nest a line's points more or less deeply than its type says. */
  private static void collect(Node coordinates, List<Position> line) {
    if (coordinates.items().stream().anyMatch(Node::isScalar)) {
      line.add(NodeLookups.position(coordinates));
    } else {
      coordinates.items().forEach(part -> collect(part, line));
    }
  }

  /** GIS tools write the id 7 as 7.0 when its column is of real numbers. */
  private static Node integral(Node id) {
    String text = id.text();
    return text.matches("\\d+\\.0") ? Node.of(text.replace(".0", ""), id.place(), "id") : id;
  }

  private static Optional<Node> property(Node feature, String key) {
    return feature
        .find("properties")
        .flatMap(
            all -> all.find(key).or(() -> all.find("metadata").flatMap(more -> more.find(key))))
        .flatMap(NodeLookups::filled);
  }

  private static RuntimeException lacks(Node feature, String key) {
    return feature.error(
        "this feature has no '"
            + key
            + "'; a Nav2 route graph gives each point an id, and each line a startid and an endid");
  }
}
