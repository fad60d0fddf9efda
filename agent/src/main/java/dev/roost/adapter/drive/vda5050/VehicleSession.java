package dev.roost.adapter.drive.vda5050;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.Wanted;
import dev.roost.adapter.mqtt.BrokerMessage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Master control for one vehicle, with no I/O. Thread-safe.
 *
 * <p>Orders and states travel at QoS 0, so each request is repeated until a state shows its effect.
 */
final class VehicleSession {
  private static final long REPEAT_NANOS = SECONDS.toNanos(3);

  /** The standard asks for a state every 30 s at least. */
  private static final long SILENCE_NANOS = SECONDS.toNanos(45);

  /** How long a new order waits for an action to end. A vehicle refuses it until then. */
  private static final long ACTION_NANOS = SECONDS.toNanos(15);

  /** Isaac sends a state each second, and at once when its order ends. */
  private static final long ISAAC_STATE_NANOS = SECONDS.toNanos(2);

  private enum Request {
    STATE,
    FACTSHEET,
    CANCEL,
    CHARGING,
    ORDER
  }

  private final VehicleSettings vehicle;
  private final MoveTracker tracker;
  private final StateReporter reporter;
  private final VehicleOrders orders;
  private final OrderKeeper keeper;
  private final OrderLimits limits = new OrderLimits();
  private final ChargingActions charging = new ChargingActions();

  private @Nullable VehicleState state;
  private long heardAtNanos;
  private @Nullable Request lastRequest;
  private long requestedAtNanos;
  private @Nullable Request lastAction;
  private long actedAtNanos;
  private @Nullable Long heldSinceNanos;

  /** The tracker must know a mission. */
  VehicleSession(VehicleSettings vehicle, MoveTracker tracker) {
    this.vehicle = vehicle;
    this.tracker = tracker;
    orders = new VehicleOrders(vehicle);
    keeper = new OrderKeeper(tracker, limits);
    reporter = new StateReporter(tracker, keeper, limits, charging, new VehicleReadiness(vehicle));
  }

  synchronized void hear(BrokerMessage message, long nowNanos) {
    LenientJson fields = LenientJson.parse(message.payload());
    orders.matchHeader(fields);
    if (message.topic().equals(vehicle.topic("factsheet"))) {
      limits.hear(Factsheet.read(fields));
    } else if (message.topic().equals(vehicle.topic("connection"))) {
      switch (fields.text("connectionState")) {
        case "OFFLINE" -> lose("the vehicle has gone offline");
        case "HIBERNATING" -> lose("the vehicle is hibernating");
        case "CONNECTIONBROKEN", "CONNECTION_BROKEN" -> lose("the vehicle has lost its connection");
        default -> lastRequest = null;
      }
    } else if (!message.retained()) {
      // A live state is the proof of life: not every vehicle says ONLINE again after a break.
      heardAtNanos = nowNanos;
      VehicleState news = new VehicleState(fields, vehicle.profile());
      news.flaw().ifPresentOrElse(this::lose, () -> take(news, nowNanos));
    }
  }

  /** Nothing is known of the vehicle until its next state. */
  synchronized void lose(String why) {
    state = null;
    tracker.broken(why);
  }

  /** On a new connection, whatever was asked before may have been lost. */
  synchronized void connected() {
    lastRequest = null;
    lose("waiting for a state on " + vehicle.topic("state"));
  }

  /** The message that is due, if one is. */
  synchronized Optional<BrokerMessage> next(long nowNanos) {
    if (state != null && nowNanos - heardAtNanos > SILENCE_NANOS) {
      lose("the vehicle has stopped sending its state");
    }
    Wanted wanted = tracker.wanted();
    Request request = state == null ? Request.STATE : need(wanted, state, nowNanos);
    if (request == null
        || (request == lastRequest && nowNanos - requestedAtNanos < REPEAT_NANOS)
        || (request == Request.STATE && isIsaac())) {
      return orders.clearingIfDue();
    }
    lastRequest = request;
    requestedAtNanos = nowNanos;
    if (request != Request.STATE) {
      lastAction = request;
      actedAtNanos = nowNanos;
    }
    return Optional.of(
        switch (request) {
          case STATE -> orders.instantAction("stateRequest", VehicleOrders.newId());
          case FACTSHEET -> {
            limits.asked(nowNanos);
            yield orders.instantAction("factsheetRequest", VehicleOrders.newId());
          }
          case CANCEL -> orders.cancelOrder();
          case CHARGING -> charging.message(orders);
          case ORDER -> {
            limits.ordered(nowNanos);
            yield requireNonNull(keeper.orderFor(wanted.trip())).message(orders);
          }
        });
  }

  /** Looks at the last state again, for what time or a revision of the mission has changed. */
  synchronized void review(long nowNanos) {
    if (state != null) {
      reporter.review(state, floor(), nowNanos);
    }
  }

  /** The last message: it stops the vehicle if it may be following an order of ours. */
  synchronized Optional<BrokerMessage> farewell(long nowNanos) {
    boolean underWay = keeper.mayBeUnderWay() || (state != null && state.followsRoost());
    boolean cancels =
        underWay && (!isIsaac() || (lastAction != Request.CANCEL && isRunningOrder(nowNanos)));
    return cancels ? Optional.of(orders.cancelOrder()) : Optional.empty();
  }

  /** Isaac 4.0 crashes on a cancel with no order, so it gets one only on a fresh state's word. */
  private boolean isRunningOrder(long nowNanos) {
    return state != null
        && nowNanos - heardAtNanos <= ISAAC_STATE_NANOS
        && state.followsRoost()
        && !(lastAction == Request.CANCEL && state.listsAction("cancelOrder"));
  }

  private @Nullable Request need(Wanted wanted, VehicleState state, long nowNanos) {
    ActiveOrder order = keeper.orderFor(wanted.trip());
    if (state.followsRoost() && (order == null || !order.id().equals(state.orderId()))) {
      boolean safe = !isIsaac() || isRunningOrder(nowNanos);
      return safe ? unlessRepeatIsEarly(Request.CANCEL, state, nowNanos) : null;
    }
    if (order == null) {
      if (keeper.mayHaveUnseenOrder()) {
        return Request.STATE;
      }
      if (keeper.isFailing(wanted.trip())) {
        return stateIfSilent(nowNanos);
      }
      if (mayCharge(state) && charging.isDue(wanted, state)) {
        return unlessRepeatIsEarly(Request.CHARGING, state, nowNanos);
      }
      if (needsFactsheet(wanted, nowNanos)) {
        return Request.FACTSHEET;
      }
      if (wanted.route().isEmpty() || !canBeOrdered(wanted)) {
        heldSinceNanos = null;
        return null;
      }
      if (!limits.allowOrder(nowNanos) || isHeld(state, nowNanos)) {
        return stateIfSilent(nowNanos);
      }
      charging.giveUp();
      order = keeper.begin(wanted, state, floor(), nowNanos);
    }
    if (!limits.allowOrder(nowNanos)) {
      return stateIfSilent(nowNanos);
    }
    if (order.extend(wanted.route(), floor(), state, nowNanos)) {
      lastRequest = null;
    }
    if (!order.isConfirmed() && !order.isOverdue(nowNanos)) {
      return Request.ORDER;
    }
    // The state that told of the arrival, or of a refusal, may have been lost.
    return stateIfSilent(nowNanos);
  }

  private boolean needsFactsheet(Wanted wanted, long nowNanos) {
    boolean beforeOrder = !wanted.route().isEmpty() && orders.definesFactsheetRequest();
    return !isIsaac()
        && limits.mayAskForFactsheet()
        && (beforeOrder || limits.fault(nowNanos).isPresent());
  }

  private @Nullable Request stateIfSilent(long nowNanos) {
    return nowNanos - heardAtNanos > REPEAT_NANOS ? Request.STATE : null;
  }

  /**
   * An action is repeated only when a later state shows that it was lost. Some vehicles never end
   * an action that they got twice, and refuse every order from then on.
   */
  private @Nullable Request unlessRepeatIsEarly(Request action, VehicleState state, long nowNanos) {
    long waitNanos = state.isRunningActionOfRoost() ? ACTION_NANOS : REPEAT_NANOS;
    if (action != lastAction || heardAtNanos - actedAtNanos >= waitNanos) {
      return action;
    }
    return nowNanos - actedAtNanos >= REPEAT_NANOS ? Request.STATE : null;
  }

  private boolean mayCharge(VehicleState state) {
    return !isIsaac() && state.fault().isEmpty();
  }

  private boolean isHeld(VehicleState state, long nowNanos) {
    long sinceNanos = heldSinceNanos == null ? nowNanos : heldSinceNanos;
    boolean acting = charging.isPending() || state.isRunningActionOfRoost();
    boolean held = acting && nowNanos - sinceNanos < ACTION_NANOS;
    heldSinceNanos = held ? sinceNanos : null;
    return held;
  }

  /** Isaac takes a missing position for the origin of its map, and drives there. */
  private boolean canBeOrdered(Wanted wanted) {
    boolean unsafe =
        isIsaac() && wanted.route().stream().anyMatch(move -> move.to().position() == null);
    if (unsafe) {
      tracker.failed(wanted.trip(), "this vehicle needs a position for each site");
    }
    return !unsafe;
  }

  private void take(VehicleState news, long nowNanos) {
    state = news;
    charging.hear(news);
    reporter.take(news, floor(), nowNanos);
  }

  private boolean isIsaac() {
    return vehicle.profile() == VehicleProfile.ISAAC;
  }

  private VehicleNodes floor() {
    return new VehicleNodes(requireNonNull(tracker.mission()), vehicle);
  }
}
