package dev.roost.console.maps;

import dev.roost.console.maps.RouteMap.Direction;
import dev.roost.document.Node;
import dev.roost.mission.Site.Position;
import java.util.List;
import java.util.Optional;

/** Reads an openTCS plant model, whose lengths are in millimetres. */
final class OpenTcsReader {
  private static final double MILLIMETRES_PER_METRE = 1000;

  /** A path's length until somebody sets it. */
  private static final double UNSET_MILLIMETRES = 1;

  private final RouteMap map;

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
    model.children("location").forEach(reader::location);
    for (String kind : List.of("block", "vehicle")) {
      model
          .children(kind)
          .forEach(each -> map.notes().add("dropped " + kind + "s", each.require("name").text()));
    }
  }

  private void point(XmlElement point, boolean isOnlyDrawn) {
    MapPoint waypoint = map.declare(point.require("name"));
    Optional<XmlElement> placed =
        isOnlyDrawn ? point.children("pointLayout").stream().findFirst() : Optional.of(point);
    waypoint.position = placed.flatMap(OpenTcsReader::position).orElse(null);
    if (point.attribute("type").filter(type -> type.text().equals("REPORT_POSITION")).isPresent()) {
      map.notes()
          .add("kept points at which no vehicle may halt; give them no target", waypoint.id.text());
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
    if (forward > 0) {
      map.addLane(source, destination, Direction.ONE_WAY, travel.limitedTo(metres(forward)));
    }
    if (reverse > 0) {
      map.addLane(destination, source, Direction.ONE_WAY, travel.limitedTo(metres(reverse)));
    }
  }

  private void location(XmlElement location) {
    String name = location.require("name").text();
    map.notes().add("dropped locations, but kept their points", name);
    for (XmlElement link : location.children("link")) {
      map.find(link.require("point").text()).ifPresent(point -> point.aliases.add(name));
    }
  }

  private static double metres(double millimetres) {
    return millimetres / MILLIMETRES_PER_METRE;
  }
}
