package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.SourceLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What all of Open-RMF's files share: places that may have no name, and lifts that join them. */
final class RmfPlaces {
  /** What a mission cannot say of a place or a lane, by the key of navigation graphs. */
  private static final Map<String, String> DROPPED =
      Map.of(
          "is_parking_spot", "took parking spots for ordinary places",
          "is_holding_point", "took holding points for ordinary places",
          "door_name", "dropped doors, so robots are taken to pass them at once");

  private final RouteMap map;
  private final Set<String> givenNames;
  private final Map<String, List<MapPoint>> liftStops = new LinkedHashMap<>();

  /** {@code givenNames} are all those in the file, which no made-up name may take. */
  RmfPlaces(RouteMap map, Set<String> givenNames) {
    this.map = map;
    this.givenNames = givenNames;
  }

  /**
   * A place with no name is a waypoint, and is called by its level and its mark.
   *
   * @param mark tells it from the others on its level, and outlasts edits to them
   */
  MapPoint declare(Optional<Node> name, String level, String mark, SourceLine place) {
    MapPoint point = map.declare(id(name, prefix(name, level) + mark, place));
    point.level = level;
    point.onlyPassed = name.isEmpty();
    return point;
  }

  /** What a made-up name begins with. */
  static String prefix(Optional<Node> takenName, String level) {
    return takenName.map(name -> name.text() + "-").orElse("") + level + "-";
  }

  /** Stops must come level by level, from the lowest. */
  void addLiftStop(String lift, MapPoint cabin) {
    cabin.onlyPassed = true;
    liftStops.computeIfAbsent(lift, unused -> new ArrayList<>()).add(cabin);
  }

  void joinLevels() {
    liftStops.forEach(
        (lift, stops) -> {
          ExclusiveGroups.Group cabin = map.groups().named("lift", lift);
          stops.forEach(stop -> cabin.addPlace(stop.id));
          for (int stop = 1; stop < stops.size(); stop++) {
            map.addLane(
                stops.get(stop - 1).id, stops.get(stop).id, Direction.TWO_WAY, LaneTravel.STRAIGHT);
            cabin.addLane(stops.get(stop - 1).id, stops.get(stop).id);
          }
        });
  }

  ExclusiveGroups.Group mutexGroup(Node name) {
    return map.groups().named("mutex group", name.text());
  }

  /** Notes what is lost, and returns false if the key is none of those that have their own note. */
  boolean noteDropped(String key, String name) {
    String note = DROPPED.get(key);
    if (note != null) {
      map.notes().add(note, name);
    }
    return note != null;
  }

  private Node id(Optional<Node> name, String madeUp, SourceLine place) {
    if (name.isPresent() && map.find(name.get().text()).isEmpty()) {
      return name.get();
    }
    String id = madeUp;
    while (givenNames.contains(id) || map.find(id).isPresent()) {
      id += "_";
    }
    String kind =
        name.isPresent()
            ? "renamed vertices whose name was taken"
            : "made up names for unnamed vertices";
    map.notes().add(kind, id);
    return Node.of(id, place, "name");
  }
}
