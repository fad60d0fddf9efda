package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.Wanted;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps an order for the wanted route, and tells the tracker what becomes of it. */
final class OrderKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(Vda5050Drive.class);

  private final MoveTracker tracker;
  private final OrderLimits limits;
  private @Nullable ActiveOrder order;

  /** An order was given up before any state showed it, and none has come since. */
  private boolean abandonedUnseen;

  /** Whether our last order has yet to reach its goal; null until this agent has seen one. */
  private @Nullable Boolean stoppedShort;

  private List<VehicleError> errors = List.of();
  private @Nullable Failure failure;

  private record Failure(long trip, String reason) {}

  OrderKeeper(MoveTracker tracker, OrderLimits limits) {
    this.limits = limits;
    this.tracker = tracker;
  }

  /** The order, unless it belongs to a trip that is over. */
  @Nullable ActiveOrder orderFor(long trip) {
    if (order != null && order.trip() != trip) {
      abandonedUnseen = !order.isAccepted();
      order = null;
    }
    return order;
  }

  boolean mayHaveUnseenOrder() {
    return abandonedUnseen;
  }

  boolean mayBeUnderWay() {
    return order != null || abandonedUnseen;
  }

  /**
   * Reports where a vehicle at rest stands, and says whether that is known. One that has stopped
   * between two places counts at the last that it passed.
   */
  boolean locate(VehicleState state, VehicleNodes floor) {
    Optional<Site> site = floor.siteOf(state);
    if (site.isPresent() && !site.get().name().equals(state.lastNodeId())) {
      stoppedShort = false;
    }
    boolean onAnEdge = hasStoppedShort(state, floor);
    // With no position, a site is only the last node, which the vehicle may have left.
    if (site.isPresent() && (state.position() != null || !onAnEdge)) {
      tracker.located(site.get().name());
    } else if (onAnEdge) {
      floor.lastNode(state).ifPresent(last -> tracker.stoppedBeyond(last.name()));
    }
    return site.isPresent() || onAnEdge;
  }

  /** Begins an order, which has no way yet. */
  ActiveOrder begin(Wanted wanted, VehicleState state, VehicleNodes floor) {
    Set<OptionalField> fields = limits.fields(state);
    boolean takesDeviation =
        fields.contains(OptionalField.DEVIATION_XY) || !fields.contains(OptionalField.POSITION);
    List<OrderNode> leadIn =
        floor.leadIn(wanted.route().get(0), state, hasStoppedShort(state, floor), takesDeviation);
    boolean takesUpdates = state.profile() != VehicleProfile.ISAAC;
    order = new ActiveOrder(wanted.trip(), leadIn, takesUpdates, fields, limits.intervalSeconds());
    return order;
  }

  void hear(VehicleState state, long nowNanos) {
    List<VehicleError> newErrors = new ArrayList<>(state.errors());
    errors.forEach(newErrors::remove);
    errors = state.errors();
    newErrors.forEach(error -> LOG.warn("the vehicle reports {}", error.text()));
    abandonedUnseen = false;
    if (state.followsRoost()) {
      stoppedShort = true;
    }
    ActiveOrder sent = order;
    if (sent == null) {
      return;
    }
    Optional<VehicleError> refusal =
        newErrors.stream().filter(error -> error.mayRefuse(sent.id())).findFirst();
    if (state.orderId().equals(sent.id())) {
      refusal.ifPresent(error -> limits.leaveOut(error, sent.fields()));
      follow(sent, state, refusal.isPresent() || sent.isOverdue(nowNanos));
    } else if (sent.isAccepted()) {
      fail(sent, "the vehicle has dropped the order");
    } else if (refusal.isPresent()) {
      refused(sent, "the vehicle refused the order: ", refusal.get(), nowNanos);
    } else if (sent.isOverdue(nowNanos)) {
      // An error that is listed already need not be listed again.
      String untaken = "the vehicle did not take the order: ";
      lastError()
          .ifPresentOrElse(
              error -> refused(sent, untaken, error, nowNanos),
              () -> fail(sent, untaken + "it gives no reason; see its log"));
    }
  }

  /** Fails the move if the last state has ended its order. */
  void reportFailure() {
    if (failure != null) {
      tracker.failed(failure.trip(), failure.reason());
      failure = null;
    }
  }

  private void refused(ActiveOrder sent, String what, VehicleError error, long nowNanos) {
    if (limits.leaveOut(error, sent.fields())) {
      order = null;
      return;
    }
    limits.giveUp(error, what + error.text(), nowNanos);
    fail(sent, what + error.text());
  }

  private void follow(ActiveOrder sent, VehicleState state, boolean updateHasFailed) {
    sent.advance(state).forEach(tracker::passed);
    if (!sent.isConfirmed() && updateHasFailed) {
      sent.withdrawUpdate();
    }
    if (state.hasWayLeft()) {
      // In 3.0 the vehicle keeps an order that it cannot finish, and one whose update it refuses.
      errors.stream()
          .filter(error -> error.level().equals("CRITICAL") && !error.isAboutAMessage())
          .findFirst()
          .ifPresent(error -> fail(sent, "the vehicle reports " + error.text()));
    } else if (!sent.isAtEnd()) {
      stoppedShort = true;
      fail(
          sent,
          lastError().map(VehicleError::text).orElse("the order was cancelled at the vehicle"));
    } else if (sent.isConfirmed()) {
      order = null;
      stoppedShort = false;
      tracker.located(sent.lastPassed());
    }
  }

  /**
   * Only an order of ours is known to have left the vehicle on an edge. From anywhere else, the way
   * back may not be free.
   */
  private boolean hasStoppedShort(VehicleState state, VehicleNodes floor) {
    return VehicleOrders.isRoosts(state.orderId())
        && Objects.requireNonNullElseGet(
            stoppedShort, () -> !state.isPastFirstNode() || floor.isOnLane(state));
  }

  private Optional<VehicleError> lastError() {
    return errors.stream().reduce((earlier, later) -> later);
  }

  private void fail(ActiveOrder sent, String reason) {
    order = null;
    failure = new Failure(sent.trip(), reason);
  }
}
