package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads GraphML, with the labels and positions that yEd keeps in elements of its own. */
final class GraphMlReader {
  private final RouteMap map;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Node> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, Node> edgeDefaults = new LinkedHashMap<>();

  private final StreetData streets;

  private GraphMlReader(XmlElement root, RouteMap map) {
    this.map = map;
    root.children("key").forEach(this::key);
    Map<String, Node> ofGraph = new LinkedHashMap<>();
    ofGraph.putAll(data(root, Map.of()));
    root.children("graph").stream()
        .limit(1)
        .forEach(graph -> ofGraph.putAll(data(graph, Map.of())));
    streets = new StreetData(ofGraph, Set.copyOf(keyNames.values()), map.notes());
    if (streets.isInDegrees()) {
      ofGraph.remove("crs");
    }
    StatedFrames.noteUnused(ofGraph, map.notes());
  }

  static void read(XmlElement root, RouteMap map) {
    List<XmlElement> graphs = root.children("graph");
    graphs.stream().findFirst().ifPresent(new GraphMlReader(root, map)::graph);
    if (graphs.size() > 1) {
      map.notes().add("dropped every graph after the file's first");
    }
  }

  private void key(XmlElement key) {
    Node id = key.require("id");
    String name = key.attribute("attr.name").orElse(id).text();
    keyNames.put(id.text(), name);
    String domain = key.attribute("for").map(Node::text).orElse("all");
    for (XmlElement fallback : key.children("default")) {
      if (List.of("node", "all").contains(domain)) {
        put(nodeDefaults, name, fallback);
      }
      if (List.of("edge", "all").contains(domain)) {
        put(edgeDefaults, name, fallback);
      }
    }
  }

  private void graph(XmlElement graph) {
    List<String> ways = List.of("directed", "undirected");
    Direction usual =
        graph
            .attribute("edgedefault")
            .map(way -> Direction.twoWayIf(way.choice("edgedefault", ways).equals("undirected")))
            .orElse(Direction.UNSTATED);
    graph.children("node").forEach(this::node);
    graph.children("edge").forEach(edge -> edge(edge, usual));
    if (!graph.children("hyperedge").isEmpty()) {
      map.notes().add("dropped hyperedges");
    }
  }

  private void edge(XmlElement edge, Direction usual) {
    Direction direction =
        edge.attribute("directed").map(flag -> Direction.twoWayIf(!flag.flag())).orElse(usual);
    Map<String, Node> data = data(edge, edgeDefaults);
    streets.convertEdge(data, direction == Direction.ONE_WAY);
    Attributes attributes = Attributes.of(data, Attribute.OF_EDGES, map.notes());
    // Programs write the two ends of an undirected edge in any order.
    if (direction == Direction.TWO_WAY
        && attributes.take(Attribute.ONE_WAY).filter(Node::flag).isPresent()) {
      direction = Direction.UNKNOWN_WAY;
      map.notes()
          .add(
              "took one-way edges for two-way, since an undirected graph does not say which way they lead (--one-way overrides)");
    }
    attributes.addLane(edge.require("source"), edge.require("target"), direction, map);
  }

  private void node(XmlElement node) {
    List<XmlElement> inner = node.children("graph");
    if (!inner.isEmpty()) {
      map.notes().add("dissolved groups, but kept the nodes in them", node.require("id").text());
      inner.forEach(this::graph);
      return;
    }
    Map<String, Node> data = data(node, nodeDefaults);
    streets.convertNode(data);
    node.descendants().forEach(part -> addDrawn(part, data));
    Attributes.of(data, Attribute.OF_NODES, map.notes()).describe(map.declare(node.require("id")));
  }

  private void addDrawn(XmlElement part, Map<String, Node> data) {
    if (part.is("NodeLabel") && !data.containsKey("label") && !data.containsKey("name")) {
      put(data, "label", part);
    } else if (part.is("Geometry") && !data.containsKey("x")) {
      part.attribute("x").ifPresent(x -> data.put("x", x));
      part.attribute("y").ifPresent(y -> data.put("y", y));
      map.notes().add("took the drawing's pixels for metres; --scale gives another size");
    }
  }

  private Map<String, Node> data(XmlElement element, Map<String, Node> defaults) {
    Map<String, Node> data = new LinkedHashMap<>(defaults);
    for (XmlElement datum : element.children("data")) {
      String key = datum.require("key").text();
      put(data, keyNames.getOrDefault(key, key), datum);
    }
    return data;
  }

  private static void put(Map<String, Node> data, String name, XmlElement value) {
    if (!Spelling.trim(value.text()).isEmpty()) {
      data.put(name, Node.of(value.text(), value.place(), name));
    }
  }
}
