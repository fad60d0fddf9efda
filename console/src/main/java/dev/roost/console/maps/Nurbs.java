package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The curve of a LIF trajectory: a non-uniform rational B-spline. */
final class Nurbs {
  private static final int MAX_DEGREE = 16;
  private static final int CHORDS_PER_SPAN = 64;

  /** A control point in homogeneous coordinates: x and y are multiplied by the weight. */
  private record Point(double x, double y, double weight) {
    Point toward(Point other, double share) {
      return new Point(
          x + share * (other.x - x),
          y + share * (other.y - y),
          weight + share * (other.weight - weight));
    }
  }

  private final int degree;
  private final double[] knots;
  private final List<Point> points;

  private Nurbs(int degree, double[] knots, List<Point> points) {
    this.degree = degree;
    this.knots = knots;
    this.points = points;
  }

  /** Empty if the degree, the knots and the control points do not fit each other. */
  static Optional<Nurbs> of(Node trajectory) {
    int degree =
        trajectory.find("degree").map(node -> node.integer(0, Integer.MAX_VALUE)).orElse(1);
    double[] knots =
        NodeLookups.items(trajectory, "knotVector").stream()
            .mapToDouble(Node::number)
            .sorted()
            .toArray();
    List<Point> points = new ArrayList<>();
    for (Node point : NodeLookups.items(trajectory, "controlPoints")) {
      Position at = NodeLookups.namedPosition(point);
      double weight = point.find("weight").map(Node::nonNegative).orElse(1.0);
      points.add(new Point(at.x() * weight, at.y() * weight, weight));
    }
    return degree >= 1 && degree <= MAX_DEGREE && knots.length == points.size() + degree + 1
        ? Optional.of(new Nurbs(degree, knots, points))
        : Optional.empty();
  }

  double metres() {
    double metres = 0;
    for (int span = degree; span < points.size(); span++) {
      double width = knots[span + 1] - knots[span];
      List<Position> line = new ArrayList<>();
      for (int chord = 0; width > 0 && chord <= CHORDS_PER_SPAN; chord++) {
        Point point = at(span, knots[span] + width * chord / CHORDS_PER_SPAN);
        if (point.weight > 0) {
          line.add(new Position(point.x / point.weight, point.y / point.weight));
        }
      }
      metres += MapPoint.metresAlong(line);
    }
    return metres;
  }

  /** De Boor's algorithm. */
  private Point at(int span, double t) {
    Point[] blend = points.subList(span - degree, span + 1).toArray(Point[]::new);
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double low = knots[span - degree + j];
        blend[j] = blend[j - 1].toward(blend[j], (t - low) / (knots[span + 1 + j - round] - low));
      }
    }
    return blend[degree];
  }
}
