package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads VDMA's Layout Interchange Format. Edges are one-way, and may join layouts. */
final class LifReader {
  private static final Set<String> USED = Set.of("vehicletypeid", "maxspeed", "trajectory");

  private final FleetLanes fleets;
  private final RouteMap map;
  private final Set<String> barredNodes = new HashSet<>();

  private LifReader(FleetLanes fleets, RouteMap map) {
    this.fleets = fleets;
    this.map = map;
  }

  static void read(Node root, FleetLanes fleets, RouteMap map) {
    map.setRobotsKnowIds();
    LifReader reader = new LifReader(fleets, map);
    List<Node> layouts = NodeLookups.items(root, "layouts");
    layouts.forEach(layout -> NodeLookups.items(layout, "nodes").forEach(reader::node));
    for (Node layout : layouts) {
      NodeLookups.items(layout, "edges").forEach(reader::edge);
      NodeLookups.items(layout, "stations").forEach(reader::station);
      if (layouts.size() > 1) {
        map.notes().add("merged layouts", layout.require("layoutId").text());
      }
    }
  }

  private void node(Node node) {
    Node id = node.require("nodeId");
    List<Node> types = NodeLookups.items(node, "vehicleTypeNodeProperties");
    if (ofTheFleet(types).isEmpty() && !types.isEmpty()) {
      barredNodes.add(id.text());
      map.notes().add("dropped nodes that the fleet may not use, with their edges", id.text());
      return;
    }
    MapPoint waypoint = map.declare(id);
    waypoint.label = node.find("nodeName").flatMap(NodeLookups::filled).orElse(null);
    waypoint.position = node.find("nodePosition").map(NodeLookups::namedPosition).orElse(null);
  }

  private void edge(Node edge) {
    Node from = edge.require("startNodeId");
    Node to = edge.require("endNodeId");
    List<Node> types = NodeLookups.items(edge, "vehicleTypeEdgeProperties");
    List<Node> usable = ofTheFleet(types);
    boolean isBarred = barredNodes.contains(from.text()) || barredNodes.contains(to.text());
    if (!isBarred && (types.isEmpty() || !usable.isEmpty())) {
      LaneTravel travel = usable.isEmpty() ? LaneTravel.STRAIGHT : travel(usable.get(0));
      map.addLane(from, to, Direction.ONE_WAY, travel);
    }
  }

  private List<Node> ofTheFleet(List<Node> types) {
    List<Node> usable =
        types.stream()
            .filter(type -> fleets.includes(type.require("vehicleTypeId").text()))
            .toList();
    usable.forEach(type -> NodeLookups.noteUnused(type, USED, map.notes()));
    return usable;
  }

  private static LaneTravel travel(Node type) {
    LaneTravel travel =
        LaneTravel.STRAIGHT.limitedTo(type.find("maxSpeed").map(Node::number).orElse(0.0));
    return type.find("trajectory")
        .filter(curve -> !NodeLookups.items(curve, "controlPoints").isEmpty())
        .map(curve -> travel.over(Nurbs.of(curve).metres()))
        .orElse(travel);
  }

  private void station(Node station) {
    String id = station.require("stationId").text();
    map.notes().add("dropped stations, but kept their nodes", id);
    for (Node node : NodeLookups.items(station, "interactionNodeIds")) {
      for (MapPoint waypoint : map.find(node.text()).stream().toList()) {
        waypoint.aliases.add(id);
        station
            .find("stationName")
            .flatMap(NodeLookups::filled)
            .map(Node::text)
            .ifPresent(waypoint.aliases::add);
      }
    }
  }
}
