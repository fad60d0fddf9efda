package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the site files of Open-RMF's site editor. Everything in one has a number. Levels and lift
 * cabins hold anchors, lanes join anchors, and locations give anchors their names.
 */
final class RmfSiteReader {
  /** A cabin's default wall, gap and half door, which lie between it and the lift's own anchors. */
  private static final double CABIN_FRONT_METRES = 0.135;

  private record Level(String name, Node node) {}

  private final Node root;
  private final Node guided;
  private final FleetLanes fleets;
  private final RouteMap map;
  private final RmfPlaces places;
  private final Map<String, Node> locations = new LinkedHashMap<>();

  /** By an anchor's number and a level's name, since a cabin is a place on every level. */
  private final Map<List<String>, MapPoint> points = new HashMap<>();

  private RmfSiteReader(Node root, FleetLanes fleets, RouteMap map) {
    this.root = root;
    this.fleets = fleets;
    this.map = map;
    guided =
        root.find("navigation")
            .flatMap(navigation -> navigation.find("guided"))
            .orElseThrow(() -> root.error("this site has no lanes; draw some in the site editor"));
    Set<String> names = new HashSet<>();
    for (Node.Entry location : numbered(guided, "locations")) {
      if (isOfTheFleet(location.value())) {
        locations.putIfAbsent(location.value().require("anchor").text(), location.value());
        name(location.value()).map(Node::text).ifPresent(names::add);
      }
    }
    places = new RmfPlaces(map, names);
  }

  static boolean isSite(Node root) {
    return root.find("navigation").isPresent() || root.find("format_version").isPresent();
  }

  static void read(Node root, FleetLanes fleets, RouteMap map) {
    StatedFrames.noteUnused(root, Set.of(), map.notes());
    new RmfSiteReader(root, fleets, map).read();
  }

  private void read() {
    Set<Node> lanes = new LinkedHashSet<>();
    numbered(guided, "lanes").stream()
        .map(Node.Entry::value)
        .filter(this::isOfTheFleet)
        .forEach(lanes::add);
    List<Node.Entry> levels = new ArrayList<>(numbered(root, "levels"));
    levels.sort(
        Comparator.comparingDouble(
            level -> level.value().find("properties").map(RmfBuilding::elevation).orElse(0.0)));
    for (Node.Entry entry : levels) {
      Level level =
          new Level(
              entry
                  .value()
                  .find("properties")
                  .flatMap(RmfSiteReader::name)
                  .map(Node::text)
                  .orElse(entry.name()),
              entry.value());
      Set<String> anchors = new HashSet<>();
      numbered(level.node(), "anchors").forEach(anchor -> anchors.add(anchor.name()));
      for (Node lane : List.copyOf(lanes)) {
        if (ends(lane).stream().map(Node::text).anyMatch(anchors::contains)) {
          lanes.remove(lane);
          lane(lane, level);
        }
      }
      for (Node.Entry door : numbered(level.node(), "doors")) {
        places.noteDropped("door_name", name(door.value()).map(Node::text).orElse(door.name()));
      }
    }
    places.joinLevels();
    lanes.forEach(
        lane ->
            map.notes()
                .addEdge(
                    "dropped lanes between anchors that are on no level",
                    ends(lane).get(0).text(),
                    ends(lane).get(1).text()));
    points.keySet().forEach(key -> locations.remove(key.get(0)));
    locations.forEach(
        (anchor, location) ->
            map.notes()
                .add(
                    "dropped locations on no lane", name(location).map(Node::text).orElse(anchor)));
  }

  private void lane(Node lane, Level level) {
    Node from = point(ends(lane).get(0), level).id;
    Node to = point(ends(lane).get(1), level).id;
    LaneTravel forward = travel(lane.find("forward"));
    Optional<Node> reverse = lane.find("reverse");
    if (reverse.filter(Node::isMapping).isPresent()) {
      map.addLane(from, to, Direction.ONE_WAY, forward);
      map.addLane(to, from, Direction.ONE_WAY, travel(reverse.get().find("Different")));
    } else {
      boolean same =
          reverse
              .map(way -> way.choice("reverse", List.of("Same", "Disable")))
              .orElse("Same")
              .equals("Same");
      map.addLane(from, to, Direction.twoWayIf(same), forward);
    }
    mutexGroup(lane).ifPresent(group -> group.addLane(from, to));
  }

  private LaneTravel travel(Optional<Node> motion) {
    motion.ifPresent(keys -> NodeLookups.noteUnused(keys, Set.of("speedlimit"), map.notes()));
    return LaneTravel.STRAIGHT.limitedTo(
        motion.flatMap(keys -> keys.find("speed_limit")).map(Node::number).orElse(0.0));
  }

  private MapPoint point(Node anchor, Level level) {
    return points.computeIfAbsent(
        List.of(anchor.text(), level.name()), key -> declare(anchor, level));
  }

  private MapPoint declare(Node anchor, Level level) {
    Optional<Node> location = Optional.ofNullable(locations.get(anchor.text()));
    MapPoint point =
        places.declare(
            location.flatMap(RmfSiteReader::name), level.name(), anchor.text(), anchor.place());
    point.position = position(anchor, level);
    location.flatMap(this::mutexGroup).ifPresent(group -> group.addPlace(point.id));
    for (Node tag : location.map(each -> NodeLookups.items(each, "tags")).orElse(List.of())) {
      switch (tag.isScalar() ? tag.text() : "Workcell") {
        case "Charger" -> point.hasCharger = true;
        case "ParkingSpot" -> places.noteDropped("is_parking_spot", point.id.text());
        case "HoldingPoint" -> places.noteDropped("is_holding_point", point.id.text());
        default -> map.notes().add("dropped the other tags of locations", point.id.text());
      }
    }
    for (Node.Entry lift : numbered(root, "lifts")) {
      for (Node inCabin : byNumber(lift.value(), "cabin_anchors", anchor).stream().toList()) {
        Node properties = lift.value().require("properties");
        point.position = inLift(properties, translation(inCabin), level);
        places.addLiftStop(name(properties).map(Node::text).orElse(lift.name()), point);
      }
    }
    if (point.position == null) {
      throw anchor.error(
          "a lane ends at anchor "
              + anchor.text()
              + ", which is not on its level; save the site again");
    }
    return point;
  }

  /** A cabin lies behind its lift's two anchors, with its y axis toward the first. */
  private @Nullable Position inLift(Node lift, Position inCabin, Level level) {
    List<Node> anchors = NodeLookups.row(lift.require("reference_anchors"), 2, "two anchors");
    Position left = position(anchors.get(0), level);
    Position right = position(anchors.get(1), level);
    if (left == null || right == null) {
      return null;
    }
    Node cabin = lift.require("cabin").require("Rect");
    double ahead = inCabin.x() - cabin.require("depth").number() / 2 - CABIN_FRONT_METRES;
    double aside = inCabin.y() + cabin.find("shift").map(Node::number).orElse(0.0);
    double yaw = Math.atan2(right.x() - left.x(), left.y() - right.y());
    return MapPoint.rounded(
        (left.x() + right.x()) / 2 + ahead * Math.cos(yaw) - aside * Math.sin(yaw),
        (left.y() + right.y()) / 2 + ahead * Math.sin(yaw) + aside * Math.cos(yaw));
  }

  private @Nullable Position position(Node number, Level level) {
    return byNumber(level.node(), "anchors", number)
        .or(() -> byNumber(root, "anchors", number))
        .map(RmfSiteReader::translation)
        .orElse(null);
  }

  private static Optional<Node> byNumber(Node owner, String key, Node number) {
    return owner.find(key).flatMap(all -> all.find(number.text()));
  }

  private static Position translation(Node anchor) {
    return NodeLookups.position(
        anchor
            .find("CategorizedTranslate2D")
            .map(kinds -> kinds.require("General"))
            .or(() -> anchor.find("Pose3D").map(pose -> pose.require("trans")))
            .orElseGet(() -> anchor.require("Translate2D")));
  }

  /** A lane or location is in all graphs, only in some, or in all except some. */
  private boolean isOfTheFleet(Node member) {
    Optional<Node> rule = member.find("graphs").filter(Node::isMapping);
    Optional<Node> only = rule.flatMap(keys -> keys.find("Only"));
    List<String> listed =
        only
            .or(() -> rule.flatMap(keys -> keys.find("AllExcept")))
            .map(Node::items)
            .orElse(List.of())
            .stream()
            .map(Node::text)
            .toList();
    boolean included = numbered(guided, "graphs").isEmpty();
    for (Node.Entry graph : numbered(guided, "graphs")) {
      boolean chosen = fleets.includes(name(graph.value()).map(Node::text).orElse(graph.name()));
      included |= chosen && listed.contains(graph.name()) == only.isPresent();
    }
    return included;
  }

  private Optional<ExclusiveGroups.Group> mutexGroup(Node member) {
    return member
        .find("mutex")
        .flatMap(NodeLookups::filled)
        .map(
            number ->
                byNumber(guided, "mutex_groups", number)
                    .flatMap(RmfSiteReader::name)
                    .orElse(number))
        .map(places::mutexGroup);
  }

  private static List<Node> ends(Node lane) {
    return NodeLookups.row(lane.require("anchors"), 2, "two anchors");
  }

  private static Optional<Node> name(Node thing) {
    return thing.find("name").flatMap(NodeLookups::filled);
  }

  private static List<Node.Entry> numbered(Node owner, String key) {
    return owner.find(key).map(Node::entries).orElse(List.of());
  }
}
