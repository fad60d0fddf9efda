package dev.roost.adapter.drive.vda5050;

import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a vehicle at rest stands at a place or on an edge, by its state and by its past ones. */
final class Whereabouts {
  /** Whether our last order has yet to reach its goal; null until this agent has seen one. */
  private @Nullable Boolean stoppedShort;

  /** The node that it was last seen to drive to, or "". */
  private String boundFor = "";

  /** Outlasts the temporary node at which an order from an edge begins. */
  private @Nullable Site lastPlace;

  void hear(VehicleState state, VehicleNodes floor) {
    if (state.followsRoost()) {
      stoppedShort = true;
      boundFor = state.nextNodeId();
    }
    if (VehicleOrders.isRoosts(state.orderId())) {
      floor.lastNode(state).ifPresent(node -> lastPlace = node);
    }
  }

  void orderEnded(boolean atItsGoal) {
    stoppedShort = !atItsGoal;
    boundFor = atItsGoal ? "" : boundFor;
  }

  /** The place where it stands, if it does not stand between two. */
  Optional<Site> place(VehicleState state, VehicleNodes floor) {
    Optional<Site> site = floor.siteOf(state);
    if (site.isPresent() && !site.get().name().equals(state.lastNodeId())) {
      orderEnded(true);
      lastPlace = site.get();
    }
    return state.position() != null || !isOnAnEdge(state, floor)
        ? site
        : site.filter(last -> hasStoppedAt(last, state, floor));
  }

  /**
   * Only an order of ours is known to have left the vehicle on an edge. From anywhere else, the way
   * back may not be free.
   */
  boolean isOnAnEdge(VehicleState state, VehicleNodes floor) {
    return VehicleOrders.isRoosts(state.orderId())
        && Objects.requireNonNullElseGet(
            stoppedShort,
            () ->
                !state.isPastFirstNode()
                    || floor.isOnLane(state)
                    || isBeyondLastNode(state, floor));
  }

  boolean wasBoundFor(Site site) {
    return boundFor.equals(site.name());
  }

  /**
   * A vehicle that got further than the agent knows must not go back to the move's origin, which
   * may be taken. These nodes bring it to a place of the way that it still holds. There are none if
   * it is on an edge out of the origin.
   */
  List<OrderNode> wayToAPlace(Move move, VehicleState state, VehicleNodes floor) {
    Site last = Objects.requireNonNullElse(lastPlace, move.from());
    if (last.name().equals(move.from().name())
        || place(state, floor).isPresent()
        || !isOnAnEdge(state, floor)) {
      return List.of();
    }
    return state.position() != null
        ? floor.wayTo(last, state)
        : floor
            .place(boundFor)
            .filter(next -> !wasBoundFor(last))
            .map(next -> floor.wayAlong(last, next, state))
            .orElse(List.of());
  }

  /**
   * With no position, a site is only the last node, which the vehicle may have left. One that gives
   * no distance either, and has reached a node since it was last seen driving is taken to have
   * stopped there.
   */
  private boolean hasStoppedAt(Site last, VehicleState state, VehicleNodes floor) {
    return Double.isNaN(state.metresSinceLastNode())
        ? wasBoundFor(last)
        : !isBeyondLastNode(state, floor);
  }

  private static boolean isBeyondLastNode(VehicleState state, VehicleNodes floor) {
    return state.position() == null
        && state.metresSinceLastNode() > floor.vehicle().toleranceMetres();
  }
}
