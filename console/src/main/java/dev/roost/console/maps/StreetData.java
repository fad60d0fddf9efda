package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Puts the attributes of a geographic graph, such as OSMnx saves, into metres and seconds. */
final class StreetData {
  private static final Pattern SPEED = Pattern.compile("(?<![\\w:])(\\d+(?:\\.\\d+)?)\\h*(mph)?");
  private static final double KILOMETRES_PER_MILE = 1.609344;

  private final ImportNotes notes;
  private final LocalPlane plane;
  private final boolean inDegrees;
  private final boolean fromOpenStreetMap;

  /** {@code keys} are the names of all the attributes that the file declares. */
  StreetData(Map<String, Node> graph, Set<String> keys, ImportNotes notes) {
    this.notes = notes;
    plane = new LocalPlane(notes);
    Node system = graph.get("crs");
    inDegrees = system != null && LocalPlane.isInDegrees(system.text());
    fromOpenStreetMap = system != null || keys.contains("osmid") || keys.contains("highway");
  }

  boolean isInDegrees() {
    return inDegrees;
  }

  /** Replaces degrees by metres in a node's attributes. */
  void convertNode(Map<String, Node> data) {
    Optional<String> longitude = key(data, inDegrees ? "x|lon|lng|longitude" : "lon|lng|longitude");
    Optional<String> latitude = key(data, inDegrees ? "y|lat|latitude" : "lat|latitude");
    if (longitude.isEmpty() || latitude.isEmpty() || (!inDegrees && key(data, "x").isPresent())) {
      return;
    }
    Node x = Objects.requireNonNull(data.remove(longitude.get()));
    Node y = Objects.requireNonNull(data.remove(latitude.get()));
    Position at = plane.inMetres(new Position(x.number(), y.number()));
    data.put("x", Node.of(String.valueOf(at.x()), x.place(), "x"));
    data.put("y", Node.of(String.valueOf(at.y()), y.place(), "y"));
  }

  /** OpenStreetMap's limits are in km/h, and an edge made of several streets lists each one's. */
  void convertEdge(Map<String, Node> data, boolean directed) {
    if (!fromOpenStreetMap) {
      return;
    }
    // A directed graph lists each way of a street, and a list of flags says nothing.
    data.computeIfPresent(
        "oneway", (key, flag) -> directed || flag.text().startsWith("[") ? null : flag);
    if (data.containsKey("travel_time")) {
      notes.add(
          "kept the travel times of the map, which are those of cars; remove them to use --speed");
    }
    Node limits = data.remove("maxspeed");
    if (limits != null) {
      notes.add("took 'maxspeed' for km/h, as OpenStreetMap has it, and of several the lowest");
      SPEED
          .matcher(limits.text())
          .results()
          .mapToDouble(
              limit ->
                  Double.parseDouble(limit.group(1))
                      * (limit.group(2) == null ? 1 : KILOMETRES_PER_MILE))
          .min()
          .ifPresent(
              lowest ->
                  data.put(
                      "maxspeed km/h",
                      Node.of(String.valueOf(lowest), limits.place(), "maxspeed")));
    }
  }

  private static Optional<String> key(Map<String, Node> data, String names) {
    return data.keySet().stream()
        .filter(name -> Spelling.fold(name).matches(names))
        .min(Comparator.comparingInt(String::length));
  }
}
