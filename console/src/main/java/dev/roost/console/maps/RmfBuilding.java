package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.mission.Site.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** The geometry of an Open-RMF building file: where its drawings lie, and where its lifts are. */
final class RmfBuilding {
  private static final List<String> SYSTEMS =
      List.of("reference_image", "cartesian_meters", "wgs84");

  private final Node root;
  private final ImportNotes notes;
  private final String system;
  private final LocalPlane globe;
  private final Node referenceLevel;
  private final Map<Node, UnaryOperator<Position>> frames = new HashMap<>();

  RmfBuilding(Node root, ImportNotes notes) {
    this.root = root;
    this.notes = notes;
    globe = new LocalPlane(notes);
    system =
        root.find("coordinate_system")
            .map(name -> name.choice("coordinate system", SYSTEMS))
            .orElse(SYSTEMS.get(0));
    referenceLevel =
        level(root.find("reference_level_name"))
            .orElseGet(() -> root.require("levels").entries().get(0).value());
  }

  static double elevation(Node level) {
    return level.find("elevation").map(Node::number).orElse(0.0);
  }

  /** Enough to tell apart vertices that are a hand's width from each other. */
  int decimalsOfDrawing() {
    return switch (system) {
      case "cartesian_meters" -> 1;
      case "wgs84" -> 6;
      default -> 0;
    };
  }

  Position inMetres(Node level, Position drawn) {
    if (system.equals("cartesian_meters")) {
      return drawn;
    }
    if (system.equals("wgs84")) {
      return globe.inMetres(drawn);
    }
    Position exact = frames.computeIfAbsent(level, this::ofDrawing).apply(drawn);
    return MapPoint.rounded(exact.x(), exact.y());
  }

  /** The lift whose cabin holds this position, and has a door on this level. */
  Optional<String> liftAt(String levelName, Position position) {
    return root.find("lifts").map(Node::entries).orElse(List.of()).stream()
        .filter(
            lift ->
                lift.value()
                    .find("level_doors")
                    .flatMap(doors -> doors.find(levelName))
                    .isPresent())
        .filter(lift -> holds(lift.value(), position))
        .map(Node.Entry::name)
        .findFirst();
  }

  private boolean holds(Node lift, Position position) {
    Node level = level(lift.find("reference_floor_name")).orElse(referenceLevel);
    Position centre = inMetres(level, NodeLookups.namedPosition(lift));
    double yaw = lift.find("yaw").map(Node::number).orElse(0.0);
    double east = position.x() - centre.x();
    double north = position.y() - centre.y();
    return Math.abs(east * Math.cos(yaw) + north * Math.sin(yaw))
            <= lift.require("width").number() / 2
        && Math.abs(north * Math.cos(yaw) - east * Math.sin(yaw))
            <= lift.require("depth").number() / 2;
  }

  private Optional<Node> level(Optional<Node> name) {
    return name.flatMap(NodeLookups::filled)
        .flatMap(found -> root.require("levels").find(found.text()));
  }

  /** Lays the level's drawing over the reference level's, scales it, and turns its y axis up. */
  private UnaryOperator<Position> ofDrawing(Node level) {
    Optional<UnaryOperator<Position>> overlay = overlay(level);
    Node first = overlay.isPresent() ? referenceLevel : level;
    OptionalDouble measured = metresPerPixel(first);
    if (measured.isEmpty()) {
      notes.add(
          "a level has no measurement, so its pixels were taken for metres; --scale gives another size");
    }
    double scale = measured.orElse(1);
    return drawn -> {
      Position pixel = overlay.orElse(UnaryOperator.identity()).apply(drawn);
      return new Position(scale * pixel.x(), -scale * pixel.y());
    };
  }

  private static OptionalDouble metresPerPixel(Node level) {
    List<Node> vertices = NodeLookups.items(level, "vertices");
    return NodeLookups.items(level, "measurements").stream()
        .mapToDouble(
            measurement -> {
              List<Position> ends =
                  NodeLookups.row(measurement, 3, "a measurement, [from, to, options]").stream()
                      .limit(2)
                      .map(
                          end ->
                              NodeLookups.position(
                                  vertices.get(RmfReader.index(end, vertices.size()))))
                      .toList();
              double metres =
                  RmfReader.option(measurement, "distance").map(Node::number).orElse(0.0);
              return metres / MapPoint.metresAlong(ends);
            })
        .filter(scale -> scale > 0 && Double.isFinite(scale))
        .average();
  }

  /**
   * The turn, scale and shift that best bring the level's fiducials onto the reference level's. In
   * complex numbers it is the least-squares line q = q̄ + a (p - p̄).
   */
  private Optional<UnaryOperator<Position>> overlay(Node level) {
    Map<String, Complex> own = fiducials(level);
    Map<String, Complex> reference = fiducials(referenceLevel);
    own.keySet().retainAll(reference.keySet());
    reference.keySet().retainAll(own.keySet());
    Complex ownCentre = centre(own);
    Complex referenceCentre = centre(reference);
    Complex covariance = Complex.ZERO;
    double variance = 0;
    for (Map.Entry<String, Complex> fiducial : own.entrySet()) {
      Complex p = fiducial.getValue().subtract(ownCentre);
      Complex q =
          Objects.requireNonNull(reference.get(fiducial.getKey())).subtract(referenceCentre);
      covariance = covariance.add(q.multiply(p.conjugate()));
      variance += p.abs() * p.abs();
    }
    if (variance == 0) {
      return Optional.empty();
    }
    Complex slope = covariance.divide(variance);
    return Optional.of(
        at -> {
          Complex q =
              new Complex(at.x(), at.y()).subtract(ownCentre).multiply(slope).add(referenceCentre);
          return new Position(q.getReal(), q.getImaginary());
        });
  }

  private static Map<String, Complex> fiducials(Node level) {
    Map<String, Complex> fiducials = new HashMap<>();
    for (Node fiducial : NodeLookups.items(level, "fiducials")) {
      Position at = NodeLookups.position(fiducial);
      NodeLookups.filled(NodeLookups.row(fiducial, 3, "a fiducial, [x, y, name]").get(2))
          .ifPresent(name -> fiducials.put(name.text(), new Complex(at.x(), at.y())));
    }
    return fiducials;
  }

  private static Complex centre(Map<String, Complex> points) {
    return points.values().stream()
        .reduce(Complex.ZERO, Complex::add)
        .divide(Math.max(1, points.size()));
  }
}
