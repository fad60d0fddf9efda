package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads VDMA's Layout Interchange Format. Edges are one-way, and may join layouts. The draft of
 * version 2 groups layouts by their origins, and calls vehicles mobile robots.
 */
final class LifReader {
  private static final Set<String> USED =
      Set.of(
          "vehicletypeid", "mobilerobottypes", "maxspeed", "maximumspeed", "trajectory", "actions");

  private final FleetLanes fleets;
  private final RouteMap map;
  private final Set<String> barredNodes = new HashSet<>();

  /** By node, what tells floors apart even where they share a map id. */
  private final Map<String, List<String>> floors = new HashMap<>();

  private LifReader(FleetLanes fleets, RouteMap map) {
    this.fleets = fleets;
    this.map = map;
  }

  static void read(Node root, FleetLanes fleets, RouteMap map) {
    map.setRobotsKnowIds();
    StatedFrames.noteUnused(root, Set.of(), map.notes());
    LifReader reader = new LifReader(fleets, map);
    List<Node> layouts = new ArrayList<>();
    for (Node origin : root.find("origins").map(Node::items).orElse(List.of(root))) {
      for (Node layout : NodeLookups.items(origin, "layouts")) {
        layouts.add(layout);
        StatedFrames.noteUnused(layout, Set.of(), map.notes());
        List<String> floor =
            List.of(text(origin, "originId").orElse(""), text(layout, "layoutLevelId").orElse(""));
        NodeLookups.items(layout, "nodes").forEach(node -> reader.node(node, floor));
      }
    }
    for (Node layout : layouts) {
      NodeLookups.items(layout, "edges").forEach(reader::edge);
      NodeLookups.items(layout, "stations").forEach(reader::station);
      if (layouts.size() > 1) {
        map.notes().add("merged layouts", layout.require("layoutId").text());
      }
    }
  }

  private void node(Node node, List<String> floor) {
    Node id = node.require("nodeId");
    List<Node> types = properties(node, "Node");
    List<Node> usable = ofTheFleet(types);
    if (usable.isEmpty() && !types.isEmpty()) {
      barredNodes.add(id.text());
      map.notes().add("dropped nodes that the fleet may not use, with their edges", id.text());
      return;
    }
    MapPoint point = map.declare(id);
    point.label = node.find("nodeName").flatMap(NodeLookups::filled).orElse(null);
    point.position = node.find("nodePosition").map(NodeLookups::namedPosition).orElse(null);
    point.level = text(node, "mapId").orElse(null);
    point.hasCharger =
        usable.stream().flatMap(LifReader::actionTypes).anyMatch("startCharging"::equalsIgnoreCase);
    point.onlyPassed = point.label == null && !point.hasCharger;
    floors.put(id.text(), floor);
  }

  private void edge(Node edge) {
    Node from = edge.require("startNodeId");
    Node to = edge.require("endNodeId");
    List<Node> types = properties(edge, "Edge");
    List<Node> usable = ofTheFleet(types);
    boolean isBarred = barredNodes.contains(from.text()) || barredNodes.contains(to.text());
    if (!isBarred && (types.isEmpty() || !usable.isEmpty())) {
      if (usable.stream()
          .flatMap(LifReader::actionTypes)
          .anyMatch("startCharging"::equalsIgnoreCase)) {
        map.notes().addEdge("dropped charging along edges", from.text(), to.text());
      }
      LaneTravel travel = usable.isEmpty() ? LaneTravel.STRAIGHT : travel(usable.get(0), from, to);
      if (!Objects.equals(floors.get(from.text()), floors.get(to.text()))) {
        travel = travel.toAnotherLevel();
      }
      map.addLane(from, to, Direction.ONE_WAY, travel, text(edge, "edgeId").orElse(null));
    }
  }

  private static List<Node> properties(Node element, String kind) {
    return element
        .find("vehicleType" + kind + "Properties")
        .or(() -> element.find("mobileRobotType" + kind + "Properties"))
        .map(Node::items)
        .orElse(List.of());
  }

  /** Properties that name no type hold for all. */
  private List<Node> ofTheFleet(List<Node> types) {
    List<Node> usable = new ArrayList<>();
    for (Node type : types) {
      List<String> names = new ArrayList<>(text(type, "vehicleTypeId").stream().toList());
      for (Node robot : NodeLookups.items(type, "mobileRobotTypes")) {
        names.add(robot.require("manufacturer").text() + "." + robot.require("seriesName").text());
      }
      // Every name is asked for, since that is how the fleets of the map become known.
      if (names.isEmpty() || !names.stream().filter(fleets::includes).toList().isEmpty()) {
        usable.add(type);
        noteOtherActions(type);
        NodeLookups.noteUnused(type, USED, map.notes());
      }
    }
    return usable;
  }

  private static Stream<String> actionTypes(Node properties) {
    return NodeLookups.items(properties, "actions").stream()
        .flatMap(action -> text(action, "actionType").stream());
  }

  private void noteOtherActions(Node properties) {
    actionTypes(properties)
        .filter(action -> !action.matches("(?i)(start|stop)Charging"))
        .forEach(action -> map.notes().add("dropped actions other than charging", action));
  }

  private LaneTravel travel(Node type, Node from, Node to) {
    Optional<Node> limit = type.find("maxSpeed").or(() -> type.find("maximumSpeed"));
    LaneTravel travel = LaneTravel.STRAIGHT.limitedTo(limit.map(Node::number).orElse(0.0));
    Optional<Node> curve =
        type.find("trajectory").filter(each -> !NodeLookups.items(each, "controlPoints").isEmpty());
    if (curve.isEmpty()) {
      return travel;
    }
    double metres = Nurbs.of(curve.get()).map(Nurbs::metres).orElse(0.0);
    if (metres > 0) {
      return travel.over(metres);
    }
    map.notes()
        .addEdge(
            "took a straight line where a trajectory's knots, degree and control points make no curve",
            from.text(),
            to.text());
    return travel;
  }

  private static Optional<String> text(Node mapping, String key) {
    return mapping.find(key).flatMap(NodeLookups::filled).map(Node::text);
  }

  private void station(Node station) {
    String id = station.require("stationId").text();
    map.notes().add("dropped stations, but kept their nodes", id);
    for (Node node : NodeLookups.items(station, "interactionNodeIds")) {
      for (MapPoint point : map.find(node.text()).stream().toList()) {
        point.onlyPassed = false;
        point.aliases.add(id);
        text(station, "stationName").ifPresent(point.aliases::add);
      }
    }
  }
}
