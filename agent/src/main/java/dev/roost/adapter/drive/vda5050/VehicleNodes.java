package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.Lanes;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The places of one mission as a vehicle's nodes: which one it stands at, and how to leave it. */
record VehicleNodes(Mission mission, VehicleSettings vehicle) {
  private static final String TEMPORARY_NODE = "roost-start";

  /** What a vehicle is taken to allow by itself, where a node gives no deviation. */
  private static final double OWN_TOLERANCE_METRES = 0.05;

  /** Goes by position where it can, since a vehicle that is pushed keeps its last node. */
  Optional<Site> siteOf(VehicleState state) {
    double tolerance = vehicle.toleranceMetres();
    return lastNode(state)
        .filter(
            last ->
                state.position() == null
                    || last.position() == null
                    || metres(last, state) <= tolerance)
        .filter(last -> isOnMapOf(last, state))
        .or(() -> nearest(state).filter(site -> metres(site, state) <= tolerance));
  }

  Optional<String> wrongMap(VehicleState state) {
    return mission.sites().stream().anyMatch(site -> isOnMapOf(site, state))
        ? Optional.empty()
        : Optional.of(
            "the vehicle is on map '%s', not '%s'"
                .formatted(state.map(), mapOf(mission.sites().get(0), state)));
  }

  /** Says so if the vehicle is too far from every place for an order to start there. */
  Optional<String> strayed(VehicleState state) {
    if (mission.sites().stream().anyMatch(site -> site.position() == null)) {
      return Optional.empty();
    }
    return nearest(state)
        .filter(site -> metres(site, state) > reachMetres())
        .map(site -> "the vehicle stands at no site; bring it to one, or raise the tolerance");
  }

  /** Whether it stands on one of the edges that leave its last node. */
  boolean isOnLane(VehicleState state) {
    int last = mission.graph().indexOf(state.lastNodeId());
    List<Site> sites = mission.sites();
    return last >= 0
        && Arrays.stream(mission.graph().successors(last))
            .anyMatch(next -> isBetween(sites.get(last), sites.get(next), state));
  }

  /**
   * Whether a body of this length, which is NaN if unknown, leaves room for another at the site.
   */
  boolean isClearOf(Site site, VehicleState state, double lengthMetres) {
    double off = metres(site, state);
    if (!Double.isFinite(off)) {
      off = state.lastNodeId().equals(site.name()) ? state.metresSinceLastNode() : 0;
    }
    double given = vehicle.clearanceMetres();
    return off > vehicle.toleranceMetres() + (Double.isNaN(given) ? lengthMetres : given);
  }

  /**
   * The nodes by which a vehicle that stands on an edge, and knows its position, gets to a place.
   */
  List<OrderNode> wayTo(Site place, VehicleState state) {
    Site here = here(state);
    return List.of(start(here, state), end(new Move(0, here, place, 0), state));
  }

  /** The nodes by which a vehicle with no position finishes the edge that it stands on. */
  List<OrderNode> wayAlong(Site from, Site to, VehicleState state) {
    return List.of(start(from, state), end(new Move(0, from, to, 0), state));
  }

  /**
   * The nodes of an order that come before the move's destination. An order must begin where the
   * vehicle stands. One that stopped short drives on if it is on this move's edge, and else back to
   * the origin first.
   *
   * @param wasBoundForIt whether it stopped on its way to this very destination, even off the
   *     straight line
   * @param takesDeviation whether a node can tell the vehicle how near to it is near enough
   */
  List<OrderNode> leadIn(
      Move move,
      VehicleState state,
      boolean stoppedShort,
      boolean wasBoundForIt,
      boolean takesDeviation) {
    Site origin = move.from();
    double off = metres(origin, state);
    boolean onAnEdge = stoppedShort && off > vehicle.toleranceMetres() && Double.isFinite(off);
    boolean beside = !takesDeviation && off > OWN_TOLERANCE_METRES && off <= reachMetres();
    if (!onAnEdge && !beside) {
      return List.of(start(origin, state));
    }
    return (onAnEdge && wasBoundForIt) || isBetween(origin, move.to(), state)
        ? List.of(start(here(state), state))
        : wayTo(origin, state);
  }

  private static Site here(VehicleState state) {
    return new Site(TEMPORARY_NODE, 0, 0, state.position(), null).withLevel(state.map());
  }

  /** The node at the end of a move. It faces the way that it came. */
  OrderNode end(Move move, VehicleState state) {
    Position from = move.from().position();
    Position to = move.to().position();
    double heading =
        from == null || to == null ? 0 : Math.atan2(to.y() - from.y(), to.x() - from.x());
    Site site = move.to();
    return new OrderNode(
        site, mapOf(site, state), heading, vehicle.toleranceMetres(), Lanes.of(move, mission));
  }

  /** A vehicle may count a node as reached at the very rim of the tolerance, and then drift. */
  private OrderNode start(Site site, VehicleState state) {
    double heading = Math.IEEEremainder(state.headingRadians(), 2 * Math.PI);
    double off = metres(site, state);
    boolean justOutside = off > vehicle.toleranceMetres() && off <= reachMetres();
    return new OrderNode(
        site,
        mapOf(site, state),
        Double.isNaN(heading) ? 0 : heading,
        justOutside ? reachMetres() : vehicle.toleranceMetres(),
        null);
  }

  private double reachMetres() {
    return 2 * vehicle.toleranceMetres();
  }

  /** Null if there is no telling: the vehicle has no position, and nobody has named a map. */
  private @Nullable String mapOf(Site site, VehicleState state) {
    String named = site.level() != null ? site.level() : vehicle.map();
    if (named != null && !named.isEmpty()) {
      return named;
    }
    return state.map().isEmpty() && state.position() == null ? null : state.map();
  }

  private boolean isOnMapOf(Site site, VehicleState state) {
    return state.map().isEmpty() || state.map().equals(mapOf(site, state));
  }

  Optional<Site> lastNode(VehicleState state) {
    return place(state.lastNodeId());
  }

  Optional<Site> place(String name) {
    int index = mission.graph().indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(mission.sites().get(index));
  }

  private Optional<Site> nearest(VehicleState state) {
    Position at = state.position();
    if (at == null) {
      return Optional.empty();
    }
    return mission.sites().stream()
        .filter(site -> isOnMapOf(site, state))
        .min(Comparator.comparingDouble(site -> metres(site.position(), at)));
  }

  private boolean isBetween(Site origin, Site destination, VehicleState state) {
    Position from = origin.position();
    Position to = destination.position();
    Position at = state.position();
    if (from == null || to == null || at == null) {
      return false;
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = ((at.x() - from.x()) * dx + (at.y() - from.y()) * dy) / (dx * dx + dy * dy);
    double share = Math.max(0, Math.min(1, along));
    return metres(new Position(from.x() + share * dx, from.y() + share * dy), at)
        <= vehicle.toleranceMetres();
  }

  private static double metres(Site site, VehicleState state) {
    return metres(site.position(), state.position());
  }

  private static double metres(@Nullable Position a, @Nullable Position b) {
    return a == null || b == null
        ? Double.POSITIVE_INFINITY
        : Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
