package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.Site.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an openTCS plant model, whose lengths are in millimetres. */
final class OpenTcsReader {
  private static final double MILLIMETRES_PER_METRE = 1000;

  /** A path's length until somebody sets it. */
  private static final double UNSET_MILLIMETRES = 1;

  /** Points whose heights differ by more are on different floors. */
  private static final double LEAST_FLOOR_METRES = 2;

  private final RouteMap map;
  private final Map<String, Double> heights = new HashMap<>();

  /** By name, the paths that became lanes. */
  private final Map<String, XmlElement> paths = new HashMap<>();

  private OpenTcsReader(RouteMap map) {
    this.map = map;
  }

  static void read(XmlElement model, RouteMap map) {
    OpenTcsReader reader = new OpenTcsReader(map);
    List<XmlElement> points = model.children("point");
    // A model that was only drawn has all its points at the origin, and its drawing beside them.
    boolean isOnlyDrawn =
        points.stream()
            .flatMap(point -> position(point).stream())
            .allMatch(at -> at.x() == 0 && at.y() == 0);
    points.forEach(point -> reader.point(point, isOnlyDrawn));
    model.children("path").forEach(reader::path);
    Set<String> chargerTypes = new HashSet<>();
    for (XmlElement type : model.children("locationType")) {
      if (allowsCharging(type)) {
        chargerTypes.add(type.require("name").text());
      }
    }
    model.children("location").forEach(location -> reader.location(location, chargerTypes));
    model.children("block").forEach(reader::block);
    model
        .children("vehicle")
        .forEach(vehicle -> map.notes().add("dropped vehicles", vehicle.require("name").text()));
  }

  private static boolean allowsCharging(XmlElement typeOrLink) {
    return typeOrLink.children("allowedOperation").stream()
        .flatMap(operation -> operation.attribute("name").stream())
        .anyMatch(name -> Spelling.fold(name.text()).matches("(re|start)?charg(e|ing).*"));
  }

  private void point(XmlElement element, boolean isOnlyDrawn) {
    MapPoint point = map.declare(element.require("name"));
    Optional<XmlElement> placed =
        isOnlyDrawn ? element.children("pointLayout").stream().findFirst() : Optional.of(element);
    point.position = placed.flatMap(OpenTcsReader::position).orElse(null);
    element
        .attribute("positionZ")
        .or(() -> element.attribute("zPosition"))
        .ifPresent(z -> heights.put(point.id.text(), metres(z.number())));
    String type = element.attribute("type").map(Node::text).orElse("");
    if (type.equals("REPORT_POSITION")) {
      point.onlyPassed = true;
      map.notes().add("made waypoints of the points at which no vehicle may halt", point.id.text());
    } else if (type.equals("PARK_POSITION")) {
      map.notes().add("took park positions for ordinary sites", point.id.text());
    }
  }

  /** Version 6 of the format renamed xPosition to positionX. */
  private static Optional<Position> position(XmlElement element) {
    Optional<Node> x = element.attribute("positionX").or(() -> element.attribute("xPosition"));
    Optional<Node> y = element.attribute("positionY").or(() -> element.attribute("yPosition"));
    return x.isPresent() && y.isPresent()
        ? Optional.of(new Position(metres(x.get().number()), metres(y.get().number())))
        : Optional.empty();
  }

  private void path(XmlElement path) {
    Node source = path.require("sourcePoint");
    Node destination = path.require("destinationPoint");
    double forward =
        path.attribute("maxVelocity").map(Node::nonNegative).orElse(Double.POSITIVE_INFINITY);
    double reverse = path.attribute("maxReverseVelocity").map(Node::nonNegative).orElse(0.0);
    if (path.attribute("locked").map(Node::flag).orElse(false) || forward + reverse == 0) {
      map.notes()
          .addEdge(
              "dropped paths that are locked or allow no speed", source.text(), destination.text());
      return;
    }
    double length = path.attribute("length").map(Node::nonNegative).orElse(0.0);
    LaneTravel travel =
        length > UNSET_MILLIMETRES ? LaneTravel.STRAIGHT.over(metres(length)) : LaneTravel.STRAIGHT;
    double climb =
        heights.getOrDefault(destination.text(), 0.0) - heights.getOrDefault(source.text(), 0.0);
    if (Math.abs(climb) >= LEAST_FLOOR_METRES) {
      travel = travel.toAnotherLevel();
    }
    String id = path.attribute("name").map(Node::text).orElse(null);
    if (id != null) {
      paths.put(id, path);
    }
    if (forward > 0) {
      map.addLane(source, destination, Direction.ONE_WAY, travel.limitedTo(metres(forward)), id);
    }
    if (reverse > 0) {
      map.addLane(destination, source, Direction.ONE_WAY, travel.limitedTo(metres(reverse)), id);
    }
    if (!path.children("peripheralOperation").isEmpty()) {
      map.notes()
          .addEdge(
              "dropped the doors and other devices that paths operate",
              source.text(),
              destination.text());
    }
  }

  private void location(XmlElement location, Set<String> chargerTypes) {
    String name = location.require("name").text();
    boolean charges =
        location.attribute("type").map(Node::text).filter(chargerTypes::contains).isPresent();
    map.notes().add("dropped locations, but kept their points", name);
    if (charges && location.attribute("locked").map(Node::flag).orElse(false)) {
      map.notes().add("dropped chargers that are locked", name);
      charges = false;
    }
    int chargingPoints = 0;
    for (XmlElement link : location.children("link")) {
      // A link that lists operations allows only those.
      boolean chargesHere =
          charges && (link.children("allowedOperation").isEmpty() || allowsCharging(link));
      for (MapPoint point : map.find(link.require("point").text()).stream().toList()) {
        point.aliases.add(name);
        if (chargesHere && chargingPoints++ == 0) {
          point.hasCharger = true;
        }
      }
    }
    if (charges && chargingPoints != 1) {
      map.notes()
          .add(
              chargingPoints == 0
                  ? "dropped chargers that no point is linked to for charging"
                  : "put chargers that have several points at the first of them",
              name);
    }
  }

  private void block(XmlElement block) {
    String name = block.require("name").text();
    ExclusiveGroups.Group group = map.groups().named("block", name);
    for (XmlElement element : block.children("member")) {
      Node member = element.require("name");
      XmlElement path = paths.get(member.text());
      if (path != null) {
        group.addLane(path.require("sourcePoint"), path.require("destinationPoint"));
      } else if (map.find(member.text()).isPresent()) {
        group.addPlace(member);
      } else {
        map.notes().add("left locations and dropped paths out of blocks", member.text());
      }
    }
    if (block
        .attribute("type")
        .filter(type -> Spelling.fold(type.text()).equals("samedirectiononly"))
        .isPresent()) {
      map.notes()
          .add(
              "same-direction blocks hold one robot here, though openTCS admits several that go the same way",
              name);
    }
  }

  private static double metres(double millimetres) {
    return millimetres / MILLIMETRES_PER_METRE;
  }
}
