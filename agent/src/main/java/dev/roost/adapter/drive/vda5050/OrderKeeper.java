package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.Wanted;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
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
  private final Whereabouts whereabouts = new Whereabouts();
  private @Nullable ActiveOrder order;

  /** An order was given up before any state showed it, and none has come since. */
  private boolean abandonedUnseen;

  private List<VehicleError> errors = List.of();
  private @Nullable Failure failure;

  private record Failure(ActiveOrder order, String reason) {
    long trip() {
      return order.trip();
    }
  }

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

  /** Whether the trip's order has failed, and the vehicle has yet to stop. */
  boolean isFailing(long trip) {
    return failure != null && failure.trip() == trip;
  }

  /**
   * Reports the place where a vehicle at rest stands, and says whether it is at one or on an edge.
   * An order that no state has shown may still set it going.
   */
  boolean locate(VehicleState state, VehicleNodes floor) {
    Optional<Site> site = whereabouts.place(state, floor);
    if (!abandonedUnseen) {
      site.ifPresent(place -> tracker.located(place.name()));
    }
    return site.isPresent() || whereabouts.isOnAnEdge(state, floor);
  }

  /** Begins an order, which has no way yet unless the vehicle must first get to a place. */
  ActiveOrder begin(Wanted wanted, VehicleState state, VehicleNodes floor, long nowNanos) {
    Set<OptionalField> fields = limits.fields(state);
    Move move = wanted.route().get(0);
    List<OrderNode> way = whereabouts.wayToAPlace(move, state, floor);
    if (!way.isEmpty()) {
      order = ActiveOrder.toPlace(wanted.trip(), way, fields, nowNanos);
      return order;
    }
    boolean takesDeviation =
        fields.contains(OptionalField.DEVIATION_XY) || !fields.contains(OptionalField.POSITION);
    boolean onAnEdge = whereabouts.isOnAnEdge(state, floor);
    List<OrderNode> leadIn =
        floor.leadIn(move, state, onAnEdge, whereabouts.wasBoundFor(move.to()), takesDeviation);
    boolean takesUpdates = state.profile() != VehicleProfile.ISAAC;
    order = new ActiveOrder(wanted.trip(), leadIn, takesUpdates, fields, limits.intervalSeconds());
    return order;
  }

  void hear(VehicleState state, VehicleNodes floor, long nowNanos) {
    List<VehicleError> newErrors = new ArrayList<>(state.errors());
    errors.forEach(newErrors::remove);
    errors = state.errors();
    newErrors.forEach(error -> LOG.warn("the vehicle reports {}", error.text()));
    abandonedUnseen = false;
    whereabouts.hear(state, floor);
    if (failure != null && failure.order().id().equals(state.orderId())) {
      // It may pass a node before it has stopped.
      advance(failure.order(), state);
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
      reportLeaving(sent, state, floor);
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

  /** Fails the move whose order has ended, once the vehicle has stopped and it is known where. */
  void reportFailure(VehicleState state, VehicleNodes floor) {
    Failure ended = failure;
    if (ended == null || !state.isAtRest()) {
      return;
    }
    failure = null;
    // Any place but the origin has been reported by now.
    if (whereabouts.place(state, floor).isPresent()) {
      tracker.failed(ended.trip(), ended.reason());
    } else {
      tracker.failedOnLane(ended.trip(), ended.reason());
    }
  }

  /** A vehicle that is on its way back to the origin has not left it. */
  private void reportLeaving(ActiveOrder sent, VehicleState state, VehicleNodes floor) {
    tracker.wanted().route().stream()
        .limit(1)
        .map(Move::from)
        .filter(origin -> floor.isClearOf(origin, state, limits.vehicleLengthMetres()))
        .forEach(origin -> tracker.left(sent.trip(), origin.name(), state.nextNodeId()));
  }

  private void refused(ActiveOrder sent, String what, VehicleError error, long nowNanos) {
    if (limits.leaveOut(error, sent.fields())) {
      order = null;
      return;
    }
    limits.giveUp(error, what + error.text(), nowNanos);
    fail(sent, what + error.text());
  }

  private void advance(ActiveOrder sent, VehicleState state) {
    sent.advance(state, (site, onward) -> tracker.passed(sent.trip(), site, onward));
  }

  private void follow(ActiveOrder sent, VehicleState state, boolean updateHasFailed) {
    advance(sent, state);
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
      whereabouts.orderEnded(false);
      fail(
          sent,
          lastError().map(VehicleError::text).orElse("the order was cancelled at the vehicle"));
    } else if (sent.isConfirmed()) {
      order = null;
      whereabouts.orderEnded(true);
      tracker.located(sent.lastPassed());
    }
  }

  private Optional<VehicleError> lastError() {
    return errors.stream().reduce((earlier, later) -> later);
  }

  private void fail(ActiveOrder sent, String reason) {
    order = null;
    failure = new Failure(sent, reason);
  }
}
