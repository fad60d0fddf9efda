package dev.roost.mission;

import dev.roost.InputException;
import dev.roost.document.Documents;
import dev.roost.document.Fields;
import dev.roost.document.Node;
import dev.roost.document.TextFiles;
import dev.roost.graph.CostedGraph;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads a mission from YAML or JSON. A fault throws an {@link InputException} that names the file,
 * the line and the fix. Whether the law suits the graph and the target is for the law to say.
 */
public final class MissionReader {
  /** The version of the file format. A file without {@code format} has version 1. */
  static final int FORMAT = 1;

  static final List<String> KEYS =
      List.of(
          "name",
          "robots",
          "duration",
          "sites",
          "links",
          "one_way",
          "travel_time",
          "law",
          "missing_after",
          "battery",
          "shared_capacity",
          "orders",
          "zones",
          "format",
          "$schema");

  private MissionReader() {}

  /** Hands {@code warnings} whatever is usable but probably not what the author meant. */
  public static Mission read(Path file, Consumer<String> warnings) {
    return parse(TextFiles.read(file, warnings), file.toString(), warnings);
  }

  /** Messages call the text {@code sourceName}. */
  public static Mission parse(String text, String sourceName, Consumer<String> warnings) {
    Node root = Documents.parse(text, sourceName);
    refuseOtherFormats(root);
    Fields file = root.fields(KEYS.toArray(String[]::new));
    int robots =
        file.get("robots")
            .map(count -> count.integer(1, MissionLimits.MAX_ROBOTS))
            .orElse(Mission.DEFAULT_ROBOTS);
    Mission.Builder mission = Mission.builder().robots(robots);
    file.get("name").map(MissionLimits::name).ifPresent(mission::name);

    file.get("duration").ifPresent(duration -> mission.durationSeconds(duration(duration)));

    Map<String, List<String>> zones = file.get("zones").map(ZoneFormat::read).orElse(Map.of());
    List<Site> sites = SiteFormat.read(file.require("sites"), zones.keySet(), robots, warnings);
    List<String> names = sites.stream().map(Site::name).toList();
    List<Edge> edges = EdgeFormat.read(file, new SiteGraph(names, List.of()), warnings);
    file.get("missing_after")
        .map(MissionReader::missingAfter)
        .ifPresent(mission::missingAfterSeconds);
    SiteGraph map = new SiteGraph(names, edges);
    file.get("law").ifPresent(law -> mission.law(LawFormat.read(law, lawGraph(law, sites, map))));
    FloorFormat.read(file, map, sites, mission);
    return mission.zoneBrokers(zones).sites(sites).edges(edges).build();
  }

  private static void refuseOtherFormats(Node root) {
    if (!root.isMapping()) {
      throw root.error(
          (root.isNull() ? "the file is empty" : "this is not a mission")
              + "; 'roost init' writes one to start from, and 'roost import' makes one of a map");
    }
    // Before the other keys, since a newer format may have ones that are unknown here.
    Node format = root.find("format").orElse(null);
    if (format != null && format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "this mission has format "
              + format.text()
              + ", and this Roost reads only format "
              + FORMAT
              + "; install a newer Roost");
    }
    if (root.find("sites").isEmpty()
        && List.of("levels", "features", "layouts").stream()
            .anyMatch(k -> root.find(k).isPresent())) {
      throw root.error("this is a map; make a mission of it with 'roost import MAP -o MISSION'");
    }
  }

  /** Listed rates are for trips between sites, which take a search to find. */
  private static SiteGraph lawGraph(Node law, List<Site> sites, SiteGraph map) {
    boolean listsRates =
        law.isMapping() && (law.find("rates").isPresent() || law.find("phases").isPresent());
    if (!listsRates || sites.stream().noneMatch(Site::waypoint)) {
      return map;
    }
    return new SiteGraph(
        map.sites(),
        TripMap.trips(sites, CostedGraph.byTime(map)).stream()
            .map(trip -> new Edge(trip.from(), trip.to(), trip.travelSeconds()))
            .toList());
  }

  private static double missingAfter(Node node) {
    if (node.seconds() > MissionLimits.MAX_MISSING_SECONDS) {
      throw node.error("missing_after can be at most 24 h");
    }
    return node.seconds();
  }

  private static double duration(Node node) {
    if (node.seconds() == 0) {
      throw node.error("duration must be above 0; leave it out for the default");
    }
    return node.seconds();
  }
}
