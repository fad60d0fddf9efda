package dev.roost.adapter.drive.vda5050;

import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sites as a vehicle's nodes: which one it stands at, and which ones a move passes. */
final class VehicleNodes {
  private static final String TEMPORARY_NODE = "roost-start";

  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final double toleranceMetres;

  VehicleNodes(List<Site> sites, double toleranceMetres) {
    sites.forEach(this::learn);
    this.toleranceMetres = toleranceMetres;
  }

  /** A later revision of the mission may add a site, or shift one. */
  void learn(Site site) {
    sites.put(site.name(), site);
  }

  /** Goes by position where it can, since a vehicle that is pushed keeps its last node. */
  Optional<Site> siteOf(VehicleState state) {
    Site last = sites.get(state.lastNodeId());
    Position at = state.position();
    if (last != null && (at == null || isAt(last, at))) {
      return Optional.of(last);
    }
    if (at == null) {
      return Optional.empty();
    }
    return sites.values().stream()
        .filter(site -> metres(site, at) <= toleranceMetres)
        .min(Comparator.comparingDouble(site -> metres(site, at)));
  }

  /**
   * The route for a vehicle that stopped between sites. An order must begin where the vehicle
   * stands. From there it drives on if it is on this move's edge, and else back to the origin
   * first.
   */
  List<Site> resume(Move move, VehicleState state) {
    Position at = state.position();
    if (at == null || isAt(move.from(), at)) {
      return List.of(move.from(), move.to());
    }
    Site here = new Site(TEMPORARY_NODE, 0, 0, at, null);
    return isOnTheWay(move, at) ? List.of(here, move.to()) : List.of(here, move.from(), move.to());
  }

  private boolean isOnTheWay(Move move, Position at) {
    Position from = move.from().position();
    Position to = move.to().position();
    if (from == null || to == null) {
      return false;
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = ((at.x() - from.x()) * dx + (at.y() - from.y()) * dy) / (dx * dx + dy * dy);
    double share = Math.max(0, Math.min(1, along));
    return Math.hypot(from.x() + share * dx - at.x(), from.y() + share * dy - at.y())
        <= toleranceMetres;
  }

  private boolean isAt(Site site, Position at) {
    return site.position() == null || metres(site, at) <= toleranceMetres;
  }

  private static double metres(Site site, Position at) {
    Position position = site.position();
    return position == null
        ? Double.POSITIVE_INFINITY
        : Math.hypot(position.x() - at.x(), position.y() - at.y());
  }
}
