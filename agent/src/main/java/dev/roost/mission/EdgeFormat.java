package dev.roost.mission;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The {@code links}, {@code one_way} and {@code travel_time} of a mission file. */
final class EdgeFormat {
  private static final int MAX_WARNINGS = 5;

  private record Listed(Edge edge, Node node) {}

  private final SiteGraph sites;
  private final double defaultSeconds;
  private final Consumer<String> warnings;
  private final Map<Long, Listed> edges = new LinkedHashMap<>();
  private int repeats;

  private EdgeFormat(SiteGraph sites, double defaultSeconds, Consumer<String> warnings) {
    this.sites = sites;
    this.defaultSeconds = defaultSeconds;
    this.warnings = warnings;
  }

  static List<Edge> read(Fields file, SiteGraph sites, Consumer<String> warnings) {
    double defaultSeconds = file.get("travel_time").map(Node::seconds).orElse(0.0);
    EdgeFormat format = new EdgeFormat(sites, defaultSeconds, warnings);
    file.get("links").ifPresent(links -> format.addAll(links, true));
    file.get("one_way").ifPresent(oneWay -> format.addAll(oneWay, false));
    return format.edges.values().stream().map(Listed::edge).toList();
  }

  private void addAll(Node list, boolean isTwoWay) {
    for (Node item : list.items()) {
      Edge edge = edge(item, isTwoWay);
      Optional<String> repeat = add(edge, item);
      if (repeat.isPresent() && repeats++ < MAX_WARNINGS) {
        warnings.accept(repeat.get());
      }
      if (isTwoWay) {
        // A repeated link repeats both of its edges, and one warning is enough.
        add(edge.reversed(), item);
      }
    }
  }

  private Edge edge(Node item, boolean isTwoWay) {
    if (item.isMapping()) {
      Fields edge = item.fields("from", "to", "travel_time", "id", "max_speed", "capacity");
      return new Edge(
              edge.require("from").site(sites),
              edge.require("to").site(sites),
              edge.get("travel_time").map(Node::seconds).orElse(defaultSeconds))
          .withId(edge.get("id").map(MissionLimits::name).orElse(null))
          .withMaxSpeed(edge.get("max_speed").map(Node::positive).orElse(Double.POSITIVE_INFINITY))
          .withCapacity(
              edge.get("capacity").map(FloorFormat::capacity).orElse(Edge.UNLIMITED), isTwoWay);
    }
    List<Node> parts = item.isList() ? item.tuple(3) : List.of();
    boolean isPath = parts.size() == 3 && isSiteAndNoNumber(parts.get(2));
    if (parts.size() < 2 || parts.size() > 3 || isPath) {
      throw item.error(
          "each edge is two sites and perhaps a time in seconds, as in [[A, B], [B, C, 12.5]]");
    }
    return new Edge(
        parts.get(0).site(sites),
        parts.get(1).site(sites),
        parts.size() == 3 ? parts.get(2).seconds() : defaultSeconds);
  }

  private boolean isSiteAndNoNumber(Node node) {
    return sites.indexOf(node.text()) >= 0 && Character.isLetter(node.text().charAt(0));
  }

  /** Returns a warning if the same edge was there already. */
  private Optional<String> add(Edge edge, Node node) {
    if (edge.from() == edge.to()) {
      throw node.error(describe(edge) + " leads nowhere; an edge joins two different sites");
    }
    long key = (long) edge.from() * sites.size() + edge.to();
    Listed earlier = edges.putIfAbsent(key, new Listed(edge, node));
    if (edges.size() > MissionLimits.MAX_EDGES) {
      throw node.error("more than the limit of " + MissionLimits.MAX_EDGES + " edges");
    }
    if (earlier == null) {
      return Optional.empty();
    }
    String repeat = describe(edge) + " is also given on line " + earlier.node().place().line();
    if (earlier.edge().travelSeconds() != edge.travelSeconds()) {
      throw node.error(
          repeat + ", with another time; for a time each way, list both ways under one_way only");
    }
    if (!earlier.edge().equals(edge)) {
      throw node.error(repeat + ", with other keys; keep one, or list each way under one_way");
    }
    return Optional.of(node.locate(repeat + "; it counts once"));
  }

  private String describe(Edge edge) {
    return "the edge from "
        + Spelling.quote(sites.name(edge.from()))
        + " to "
        + Spelling.quote(sites.name(edge.to()));
  }

  static Map<String, Object> write(SiteGraph graph) {
    double usualSeconds = usualSeconds(graph.edges());
    List<Object> links = new ArrayList<>();
    List<Object> oneWay = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      Object item = write(edge, graph, usualSeconds);
      int back = graph.edgeBetween(edge.to(), edge.from());
      boolean hasOwnCapacity = edge.capacity() != Edge.UNLIMITED && !edge.sharesCapacity();
      if (back < 0 || hasOwnCapacity || !graph.edge(back).equals(edge.reversed())) {
        oneWay.add(item);
      } else if (edge.from() < edge.to()) {
        links.add(item);
      }
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    if (usualSeconds != 0) {
      keys.put("travel_time", usualSeconds);
    }
    keys.put("links", links);
    keys.put("one_way", oneWay);
    keys.values().removeIf(List.of()::equals);
    return keys;
  }

  private static Object write(Edge edge, SiteGraph graph, double usualSeconds) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("from", graph.name(edge.from()));
    keys.put("to", graph.name(edge.to()));
    if (edge.travelSeconds() != usualSeconds) {
      keys.put("travel_time", edge.travelSeconds());
    }
    int keysOfAList = keys.size();
    if (edge.id() != null) {
      keys.put("id", edge.id());
    }
    if (Double.isFinite(edge.maxSpeed())) {
      keys.put("max_speed", edge.maxSpeed());
    }
    if (edge.capacity() != Edge.UNLIMITED) {
      keys.put("capacity", edge.capacity());
    }
    return keys.size() == keysOfAList ? List.copyOf(keys.values()) : keys;
  }

  /** The time that most of the edges take, or 0 if there is none. */
  private static double usualSeconds(List<Edge> edges) {
    Map<Double, Long> uses =
        edges.stream().collect(groupingBy(Edge::travelSeconds, TreeMap::new, counting()));
    return uses.entrySet().stream()
        .filter(time -> 2 * time.getValue() > edges.size())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(0.0);
  }
}
