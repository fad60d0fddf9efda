package dev.roost.console.maps;

import dev.roost.document.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a table's column, or an attribute in GraphML or DOT, can mean, and the names that say so.
 */
@SuppressWarnings("ImmutableEnumChecker") // the collections are immutable
enum Attribute {
  SITE(
      Map.of(),
      "site",
      "name",
      "id",
      "node",
      "label",
      "sitename",
      "siteid",
      "nodeid",
      "waypoint",
      "point",
      "location",
      "station"),
  LABEL(Map.of(), "label", "name", "vertexlabel"),
  TARGET(Units.SHARE, "target", "targets", "targetshare", "targetcount", "targetweight"),
  START(Units.SHARE, "start", "starts", "startshare", "startcount", "startweight", "initial"),
  X(Units.LENGTH, "x", "posx", "positionx"),
  Y(Units.LENGTH, "y", "posy", "positiony"),
  POSITION(Map.of(), "pos", "position"),
  FROM(
      Map.of(),
      "from",
      "source",
      "src",
      "start",
      "origin",
      "tail",
      "u",
      "node1",
      "site1",
      "fromnode",
      "fromsite",
      "fromid",
      "startid",
      "startnode",
      "sourceid",
      "von"),
  TO(
      Map.of(),
      "to",
      "target",
      "dst",
      "end",
      "destination",
      "dest",
      "head",
      "v",
      "node2",
      "site2",
      "tonode",
      "tosite",
      "toid",
      "endid",
      "endnode",
      "targetid",
      "nach"),
  SECONDS(Units.TIME, "traveltime", "time", "seconds", "duration"),
  METRES(Units.LENGTH, "length", "distance", "metres", "meters"),
  SPEED_LIMIT(Units.SPEED, "speed", "speedlimit", "maxspeed"),
  ONE_WAY(Map.of(), "oneway", "directed"),
  TWO_WAY(Map.of(), "twoway", "bidirectional", "undirected"),
  DIRECTION(Map.of(), "direction", "dir"),
  EDGE_ID(Map.of(), "edgeid", "laneid", "pathid"),
  WAYPOINT(Map.of(), "iswaypoint", "passthrough", "waypoint"),
  LEVEL(Map.of(), "level", "floor", "mapid"),
  CAPACITY(Units.COUNT, "capacity", "maxrobots"),
  AT_LEAST(Units.COUNT, "atleast", "minrobots"),
  CHARGERS(Units.COUNT, "chargers", "charger", "ischarger");

  static final List<Attribute> OF_NODES =
      List.of(LABEL, TARGET, START, X, Y, POSITION, WAYPOINT, LEVEL);
  static final List<Attribute> OF_EDGES =
      List.of(SECONDS, METRES, SPEED_LIMIT, ONE_WAY, TWO_WAY, DIRECTION, EDGE_ID);

  private static final Pattern BRACKETS = Pattern.compile("^#|[()\\[\\]:?*]");

  private final Map<String, Double> units;
  private final List<String> names;

  /** Factors to metres, seconds and shares. */
  private static final class Units {
    static final Map<String, Double> SHARE = Map.of("%", 0.01, "percent", 0.01, "robots", 1.0);
    static final Map<String, Double> COUNT = Map.of("robots", 1.0);
    static final Map<String, Double> LENGTH =
        Map.of("m", 1.0, "mm", 0.001, "cm", 0.01, "km", 1000.0, "ft", 0.3048);
    static final Map<String, Double> TIME =
        Map.of("s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 0.001, "min", 60.0, "minutes", 60.0);
    static final Map<String, Double> SPEED =
        Map.of(
            "m/s", 1.0, "mps", 1.0, "mm/s", 0.001, "km/h", 1 / 3.6, "kph", 1 / 3.6, "kmh", 1 / 3.6,
            "mph", 0.44704);
  }

  Attribute(Map<String, Double> units, String... names) {
    this.units = units;
    this.names = List.of(names);
  }

  /** The name that messages and the manual use. */
  String usualName() {
    return switch (this) {
      case SECONDS -> "travel_time";
      case AT_LEAST -> "at_least";
      case EDGE_ID -> "edge_id";
      case WAYPOINT -> "is_waypoint";
      default -> names.get(0);
    };
  }

  /** Lower for a name that more surely means this; {@code heading} must mean it. */
  int rank(String heading) {
    String name = bare(heading);
    return names.contains(name) ? names.indexOf(name) : 0;
  }

  /**
   * If the heading means this, the factor of its unit: 0.001 for {@code Length (mm)} and {@code
   * length_mm}, and 1 for {@code length}.
   */
  Optional<Double> factor(String heading) {
    String name = bare(heading);
    if (names.contains(name)) {
      return Optional.of(1.0);
    }
    return names.stream()
        .filter(name::startsWith)
        .map(known -> name.substring(known.length()))
        .filter(units::containsKey)
        .findFirst()
        .map(units::get);
  }

  private static String bare(String heading) {
    return BRACKETS.matcher(Spelling.fold(heading)).replaceAll("");
  }
}
