package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.DocumentLimits;
import dev.roost.document.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads Graphviz's DOT language by recursive descent. The parsers of JGraphT and graphviz-java
 * refuse valid DOT ({@code a, b -- c}), and read {@code dock-1} as two nodes without a word.
 */
final class DotReader {
  /** Defaults are applied again for each node and edge, so their number multiplies the work. */
  private static final int MAX_ATTRIBUTES = 256;

  /** A graph or subgraph: its default attributes, and the points named in it. */
  private record Scope(
      int depth,
      Map<String, Node> nodeDefaults,
      Map<String, Node> edgeDefaults,
      Set<MapPoint> members) {
    Scope inner() {
      return new Scope(
          depth + 1,
          new LinkedHashMap<>(nodeDefaults),
          new LinkedHashMap<>(edgeDefaults),
          new LinkedHashSet<>());
    }
  }

  private final DotTokens tokens;
  private final RouteMap map;

  private DotReader(DotTokens tokens, RouteMap map) {
    this.tokens = tokens;
    this.map = map;
  }

  static void read(DotTokens tokens, RouteMap map) {
    tokens.keyword("strict");
    if (!tokens.keyword("digraph")) {
      tokens.keyword("graph");
    }
    new DotReader(tokens, map).body(new Scope(0, Map.of(), Map.of(), new LinkedHashSet<>()));
    tokens.symbol(";");
    if (!tokens.atEnd()) {
      map.notes()
          .add("dropped all after the file's first graph, from line " + tokens.place().line());
    }
    if (map.points().stream().anyMatch(point -> point.position != null)) {
      map.notes().add("took the units of 'pos' for metres; --scale gives another size");
    }
  }

  /** Reads {@code [name] { statements }}, and returns the points named in it. */
  private Set<MapPoint> body(Scope outer) {
    Scope scope = outer.inner();
    DocumentLimits.checkDepth(scope.depth(), tokens.place());
    if (!tokens.sees("{")) {
      tokens.id("name");
    }
    tokens.expect("{");
    while (!tokens.sees("}") && !tokens.atEnd()) {
      if (!tokens.symbol(";")) {
        statement(scope);
      }
    }
    tokens.expect("}");
    outer.members().addAll(scope.members());
    return scope.members();
  }

  private void statement(Scope scope) {
    if (tokens.keyword("node")) {
      attributes(scope.nodeDefaults());
    } else if (tokens.keyword("edge")) {
      attributes(scope.edgeDefaults());
    } else if (tokens.keyword("graph")) {
      StatedFrames.noteUnused(attributes(new LinkedHashMap<>()), map.notes());
    } else {
      nodesOrEdges(scope);
    }
  }

  private void nodesOrEdges(Scope scope) {
    List<Set<MapPoint>> ends = new ArrayList<>(List.of(end(scope)));
    List<Direction> directions = new ArrayList<>();
    while (tokens.sees("->") || tokens.sees("--")) {
      directions.add(Direction.twoWayIf(!tokens.symbol("->") && tokens.symbol("--")));
      ends.add(end(scope));
    }
    if (directions.isEmpty()) {
      describe(ends.get(0), attributes(new LinkedHashMap<>()));
      return;
    }
    Map<String, Node> named = attributes(new LinkedHashMap<>(scope.edgeDefaults()));
    Node style = named.get("style");
    if (style != null && !style.isBlank() && style.text().contains("invis")) {
      map.notes().add("dropped invisible edges");
      return;
    }
    Attributes lane = Attributes.of(named, Attribute.OF_EDGES, map.notes());
    for (int hop = 0; hop < directions.size(); hop++) {
      for (MapPoint from : ends.get(hop)) {
        for (MapPoint to : ends.get(hop + 1)) {
          lane.addLane(from.id, to.id, directions.get(hop), map);
        }
      }
    }
  }

  /** A subgraph, or nodes with commas between. None if it turns out to be {@code key = value}. */
  private Set<MapPoint> end(Scope scope) {
    if (tokens.keyword("subgraph") || tokens.sees("{")) {
      return body(scope);
    }
    Set<MapPoint> nodes = new LinkedHashSet<>();
    do {
      Node id = tokens.id("a node's name");
      if (tokens.symbol("=")) {
        StatedFrames.noteUnused(id.text(), tokens.id("a value"), map.notes());
        return nodes;
      }
      while (tokens.symbol(":")) {
        tokens.id("a port");
      }
      if (map.find(id.text()).isEmpty()) {
        describe(Set.of(map.mention(id)), scope.nodeDefaults());
      }
      nodes.add(map.mention(id));
    } while (tokens.symbol(","));
    scope.members().addAll(nodes);
    return nodes;
  }

  private void describe(Set<MapPoint> nodes, Map<String, Node> named) {
    nodes.forEach(Attributes.of(named, Attribute.OF_NODES, map.notes())::describe);
  }

  /** Adds any number of {@code [key = value, ...]} to the map, and returns it. */
  private Map<String, Node> attributes(Map<String, Node> named) {
    while (tokens.symbol("[")) {
      while (!tokens.symbol("]")) {
        Node key = tokens.id("an attribute");
        tokens.expect("=");
        Node value = tokens.id(key.text());
        // A label of \N stands for the node's own name.
        if (value.isBlank() || !value.text().equals("\\N")) {
          named.put(key.text(), value);
        }
        if (!tokens.symbol(",")) {
          tokens.symbol(";");
        }
        if (named.size() > MAX_ATTRIBUTES) {
          throw key.error("more than the limit of " + MAX_ATTRIBUTES + " attributes; trim them");
        }
      }
    }
    return named;
  }
}
