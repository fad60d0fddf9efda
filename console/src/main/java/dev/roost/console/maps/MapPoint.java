package dev.roost.console.maps;

import dev.roost.document.Node;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place on a map, filled in as the map's reader learns of it. It becomes a site or a waypoint.
 */
final class MapPoint {
  private static final double STEPS_PER_METRE = 1e4;

  /** What the map's lanes call it. */
  final Node id;

  /** Other names by which a table may refer to it, such as that of a station there. */
  final List<String> aliases = new ArrayList<>();

  /** What people call it. */
  @Nullable Node label;

  @Nullable Position position;
  @Nullable Node target;
  @Nullable Node start;

  /** The floor or map that its position is on. */
  @Nullable String level;

  /** Whether robots only pass here, so that it gets no target unless a table gives it one. */
  boolean onlyPassed;

  /** It is then a site even if robots would only pass, though one without a target. */
  boolean hasCharger;

  /** If its name was made up from where it lies: the part of that name before the position. */
  @Nullable String madeUpPrefix;

  MapPoint(Node id) {
    this.id = id;
  }

  /** A computed position, to a tenth of a millimetre. */
  static Position rounded(double x, double y) {
    return new Position(
        Math.rint(x * STEPS_PER_METRE) / STEPS_PER_METRE,
        Math.rint(y * STEPS_PER_METRE) / STEPS_PER_METRE);
  }

  static double metresBetween(Position a, Position b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  static double metresAlong(List<Position> line) {
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres += metresBetween(line.get(i - 1), line.get(i));
    }
    return metres;
  }
}
