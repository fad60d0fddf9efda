package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads GraphML, with the labels and positions that yEd keeps in elements of its own. */
final class GraphMlReader {
  private final RouteMap map;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Node> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, Node> edgeDefaults = new LinkedHashMap<>();

  private GraphMlReader(RouteMap map) {
    this.map = map;
  }

  static void read(XmlElement root, RouteMap map) {
    GraphMlReader reader = new GraphMlReader(map);
    root.children("key").forEach(reader::key);
    List<XmlElement> graphs = root.children("graph");
    graphs.stream().findFirst().ifPresent(reader::graph);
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
    for (XmlElement edge : graph.children("edge")) {
      Direction direction =
          edge.attribute("directed").map(flag -> Direction.twoWayIf(!flag.flag())).orElse(usual);
      Attributes.of(data(edge, edgeDefaults), Attribute.OF_EDGES, map.notes())
          .addLane(edge.require("source"), edge.require("target"), direction, map);
    }
    if (!graph.children("hyperedge").isEmpty()) {
      map.notes().add("dropped hyperedges");
    }
  }

  private void node(XmlElement node) {
    List<XmlElement> inner = node.children("graph");
    if (!inner.isEmpty()) {
      map.notes().add("dissolved groups, but kept the nodes in them", node.require("id").text());
      inner.forEach(this::graph);
      return;
    }
    Map<String, Node> data = data(node, nodeDefaults);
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
