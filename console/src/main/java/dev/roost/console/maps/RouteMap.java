package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.MissionLimits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Waypoints and lanes as a map lists them, whatever its format. */
final class RouteMap {
  enum Direction {
    ONE_WAY,
    TWO_WAY,
    /** The map does not say. */
    UNSTATED;

    static Direction twoWayIf(boolean isTwoWay) {
      return isTwoWay ? TWO_WAY : ONE_WAY;
    }
  }

  /** Its ends are the ids of waypoints, which the map may list later. */
  record Lane(Node from, Node to, Direction direction, LaneTravel travel) {}

  private final ImportNotes notes;
  private final Map<String, MapPoint> waypoints = new LinkedHashMap<>();
  private final List<Lane> lanes = new ArrayList<>();
  private boolean robotsKnowIds;

  RouteMap(ImportNotes notes) {
    this.notes = notes;
  }

  ImportNotes notes() {
    return notes;
  }

  Collection<MapPoint> waypoints() {
    return waypoints.values();
  }

  List<Lane> lanes() {
    return lanes;
  }

  /** Whether robots take orders by the waypoints' ids, so that labels would not do as names. */
  boolean robotsKnowIds() {
    return robotsKnowIds;
  }

  void setRobotsKnowIds() {
    robotsKnowIds = true;
  }

  /** A waypoint whose id must be new. */
  MapPoint declare(Node id) {
    MapPoint earlier = find(id.text()).orElse(null);
    if (earlier != null) {
      throw id.error(
          Spelling.quote(id.text())
              + " is already used on line "
              + earlier.id.place().line()
              + "; give each node an id of its own");
    }
    return mention(id);
  }

  /** The waypoint of this id, which is made if need be. */
  MapPoint mention(Node id) {
    MapPoint waypoint =
        waypoints.computeIfAbsent(Spelling.appearance(id.text()), unused -> new MapPoint(id));
    if (waypoints.size() > MissionLimits.MAX_SITES) {
      throw id.error("more than the limit of " + MissionLimits.MAX_SITES + " sites; trim the map");
    }
    return waypoint;
  }

  Optional<MapPoint> find(String id) {
    return Optional.ofNullable(waypoints.get(Spelling.appearance(id)));
  }

  MapPoint endOfLane(Node id) {
    return find(id.text())
        .orElseThrow(
            () ->
                id.error(
                    "an edge ends at "
                        + Spelling.quote(id.text())
                        + ", which is not on the map; add that node or remove the edge"));
  }

  void addLane(Node from, Node to, Direction direction, LaneTravel travel) {
    if (lanes.size() == MissionLimits.MAX_EDGES) {
      throw from.error(
          "more than the limit of " + MissionLimits.MAX_EDGES + " edges; trim the map");
    }
    lanes.add(new Lane(from, to, direction, travel));
  }
}
