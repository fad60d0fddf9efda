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
import org.jspecify.annotations.Nullable;

/** Points and lanes as a map lists them, whatever its format. */
final class RouteMap {
  enum Direction {
    ONE_WAY,
    TWO_WAY,
    /** The map does not say. */
    UNSTATED,
    /** The map says one-way, but not which way. */
    UNKNOWN_WAY;

    static Direction twoWayIf(boolean isTwoWay) {
      return isTwoWay ? TWO_WAY : ONE_WAY;
    }
  }

  /**
   * Its ends are the ids of points, which the map may list later.
   *
   * @param id what vehicles call it
   */
  record Lane(Node from, Node to, Direction direction, LaneTravel travel, @Nullable String id) {}

  private final ImportNotes notes;
  private final Map<String, MapPoint> points = new LinkedHashMap<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final ExclusiveGroups groups;
  private final SiteNaming naming;
  private boolean robotsKnowIds;

  RouteMap(ImportNotes notes, SiteNaming naming) {
    this.naming = naming;
    this.notes = notes;
    groups = new ExclusiveGroups(notes);
  }

  ExclusiveGroups groups() {
    return groups;
  }

  SiteNaming naming() {
    return naming;
  }

  ImportNotes notes() {
    return notes;
  }

  Collection<MapPoint> points() {
    return points.values();
  }

  List<Lane> lanes() {
    return lanes;
  }

  /** Whether robots take orders by the points' ids, so that labels would not do as names. */
  boolean robotsKnowIds() {
    return robotsKnowIds;
  }

  void setRobotsKnowIds() {
    robotsKnowIds = true;
  }

  /** A point whose id must be new. */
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

  /** The point of this id, which is made if need be. */
  MapPoint mention(Node id) {
    MapPoint point =
        points.computeIfAbsent(Spelling.appearance(id.text()), unused -> new MapPoint(id));
    if (points.size() > MissionLimits.MAX_SITES) {
      throw id.error("more than the limit of " + MissionLimits.MAX_SITES + " sites; trim the map");
    }
    return point;
  }

  Optional<MapPoint> find(String id) {
    return Optional.ofNullable(points.get(Spelling.appearance(id)));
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
    addLane(from, to, direction, travel, null);
  }

  void addLane(Node from, Node to, Direction direction, LaneTravel travel, @Nullable String id) {
    if (lanes.size() == MissionLimits.MAX_EDGES) {
      throw from.error(
          "more than the limit of " + MissionLimits.MAX_EDGES + " edges; trim the map");
    }
    lanes.add(new Lane(from, to, direction, travel, id));
  }
}
