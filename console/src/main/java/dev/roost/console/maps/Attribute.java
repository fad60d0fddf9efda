package dev.roost.console.maps;

import dev.roost.document.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
  TARGET(Unit.OF_SHARES, "target", "targets", "targetshare", "targetcount", "targetweight"),
  START(Unit.OF_SHARES, "start", "starts", "startshare", "startcount", "startweight", "initial"),
  X(Unit.OF_LENGTHS, "x", "posx", "positionx"),
  Y(Unit.OF_LENGTHS, "y", "posy", "positiony"),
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
  SECONDS(Unit.OF_TIMES, "traveltime", "time", "seconds", "duration", "minutes", "hours"),
  METRES(Unit.OF_LENGTHS, "length", "distance", "metres", "meters"),
  SPEED_LIMIT(Unit.OF_SPEEDS, "speed", "speedlimit", "maxspeed"),
  ONE_WAY(Map.of(), "oneway", "directed"),
  TWO_WAY(Map.of(), "twoway", "bidirectional", "undirected"),
  DIRECTION(Map.of(), "direction", "dir"),
  EDGE_ID(Map.of(), "edgeid", "laneid", "pathid"),
  WAYPOINT(Map.of(), "iswaypoint", "passthrough", "waypoint"),
  LEVEL(Map.of(), "level", "floor", "mapid"),
  CAPACITY(Unit.OF_COUNTS, "capacity", "maxrobots"),
  AT_LEAST(Unit.OF_COUNTS, "atleast", "minrobots"),
  CHARGERS(Unit.OF_COUNTS, "chargers", "charger", "ischarger");

  static final List<Attribute> OF_NODES =
      List.of(LABEL, TARGET, START, X, Y, POSITION, WAYPOINT, LEVEL);
  static final List<Attribute> OF_EDGES =
      List.of(SECONDS, METRES, SPEED_LIMIT, ONE_WAY, TWO_WAY, DIRECTION, EDGE_ID);

  private static final Pattern BRACKETS = Pattern.compile("^#|[()\\[\\]{}【】:?*.,]");

  private final Map<String, Unit> units;
  private final List<String> names;

  Attribute(Map<String, Unit> units, String... names) {
    this.units = units;
    this.names = List.of(names);
  }

  Map<String, Unit> units() {
    return units;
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
   * If the heading means this, its unit: millimetres for {@code Length (mm)}, {@code length_mm} and
   * {@code length in mm}.
   */
  Optional<Unit> unit(String heading) {
    String name = bare(heading);
    if (names.contains(name)) {
      return Optional.of(units.getOrDefault(name, Unit.UNSTATED));
    }
    return names.stream()
        .filter(name::startsWith)
        .map(known -> name.substring(known.length()))
        .flatMap(rest -> Stream.of(rest, rest.replaceFirst("^(in|/)", "")))
        .filter(units::containsKey)
        .findFirst()
        .map(units::get);
  }

  private static String bare(String heading) {
    return BRACKETS.matcher(Spelling.fold(Quantities.plain(heading))).replaceAll("");
  }
}
