package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import dev.roost.mission.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a map's points into sites. */
final class MapConversion {
  private final RouteMap map;
  private final List<MapPoint> points;
  private final boolean hasSites;
  private final Map<MapPoint, Integer> indexes = new HashMap<>();

  MapConversion(RouteMap map) {
    this.map = map;
    points = List.copyOf(map.points());
    hasSites = points.stream().anyMatch(point -> !point.onlyPassed);
    points.forEach(point -> indexes.put(point, indexes.size()));
  }

  /** Targets and starts are uniform over all but the waypoints, unless the map has them. */
  List<Site> sites(double metresPerUnit, Consumer<String> warnings) {
    List<String> names = map.naming().names(map);
    double[] targets = weights("target", point -> point.target, warnings);
    double[] starts = weights("start", point -> point.start, warnings);
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      MapPoint point = points.get(i);
      Position at = point.position;
      if (at != null) {
        at =
            new Position(
                finite(at.x() * metresPerUnit, point.id), finite(at.y() * metresPerUnit, point.id));
      }
      sites.add(
          new Site(names.get(i), targets[i], starts[i], at, null)
              .withWaypoint(isWaypoint(point) && targets[i] == 0 && !point.hasCharger)
              .withChargers(point.hasCharger ? 1 : 0)
              .withLevel(usableName("levels", point.level)));
    }
    return sites;
  }

  /** A map that names no place at all is not one of waypoints alone. */
  private boolean isWaypoint(MapPoint point) {
    return point.onlyPassed && hasSites;
  }

  private double[] weights(
      String kind, Function<MapPoint, @Nullable Node> given, Consumer<String> warnings) {
    boolean uniform = points.stream().allMatch(point -> given.apply(point) == null);
    Weights weights = new Weights(kind);
    double[] values =
        points.stream()
            .mapToDouble(
                point ->
                    Optional.ofNullable(given.apply(point))
                        .map(weights::add)
                        .orElse(uniform && !isWaypoint(point) ? 1.0 : 0.0))
            .toArray();
    weights.check(warnings);
    return values;
  }

  /** Every name that the map has for a site, with the indexes of all that answer to it. */
  Map<String, Set<Integer>> aliases() {
    Map<String, Set<Integer>> aliases = new HashMap<>();
    indexes.forEach(
        (point, index) -> {
          List<String> names = new ArrayList<>(point.aliases);
          names.add(point.id.text());
          if (point.label != null) {
            names.add(point.label.text());
          }
          names.forEach(
              name ->
                  aliases
                      .computeIfAbsent(Spelling.appearance(name), unused -> new HashSet<>())
                      .add(index));
        });
    return aliases;
  }

  /** The index of the site at which a lane ends. */
  int index(Node id) {
    return Objects.requireNonNull(indexes.get(map.endOfLane(id)));
  }

  /** The text, if a mission can hold it as a name. A map is not refused for one that it cannot. */
  @Nullable String usableName(String kind, @Nullable String text) {
    if (text != null && MissionLimits.faultOfName(text).isPresent()) {
      map.notes().add("dropped " + kind + " that are too long or hold control characters", text);
      return null;
    }
    return text;
  }

  static double finite(double value, Node where) {
    if (!Double.isFinite(value)) {
      throw where.error(
          "a position or travel time is too large here; check it, --scale and --speed");
    }
    return value;
  }
}
