package dev.roost.adapter.drive.vda5050;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import java.util.List;
import java.util.Objects;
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

  private enum Request {
    STATE,
    CANCEL,
    ORDER
  }

  private record Order(String id, Move move, List<Site> route, boolean accepted) {}

  private final VehicleSettings vehicle;
  private final MoveTracker tracker;
  private final VehicleNodes floor;
  private final VehicleReadiness readiness;
  private final VehicleOrders orders;

  private @Nullable VehicleState state;
  private long heardAtNanos;
  private @Nullable Order order;

  /** An order was given up before any state showed it, and none has come since. */
  private boolean abandonedUnseen;

  private @Nullable Request lastRequest;
  private long requestedAtNanos;

  /** Whether our last order has yet to reach its goal; null until this agent has seen one. */
  private @Nullable Boolean stoppedShort;

  VehicleSession(VehicleSettings vehicle, List<Site> sites, MoveTracker tracker) {
    this.vehicle = vehicle;
    this.tracker = tracker;
    floor = new VehicleNodes(sites, vehicle.toleranceMetres());
    readiness = new VehicleReadiness(vehicle);
    orders = new VehicleOrders(vehicle);
  }

  synchronized void hear(BrokerMessage message, long nowNanos) {
    LenientJson fields = LenientJson.parse(message.payload());
    orders.matchVersion(fields);
    if (message.topic().equals(vehicle.topic("connection"))) {
      switch (fields.text("connectionState")) {
        case "OFFLINE" -> lose("the vehicle has gone offline");
        case "CONNECTIONBROKEN" -> lose("the vehicle has lost its connection");
        default -> lastRequest = null;
      }
    } else if (!message.retained()) {
      // A live state is the proof of life: not every vehicle says ONLINE again after a break.
      heardAtNanos = nowNanos;
      report(new VehicleState(fields));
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
    Request request = state == null ? Request.STATE : need(state, nowNanos);
    if (request == null || (request == lastRequest && nowNanos - requestedAtNanos < REPEAT_NANOS)) {
      return Optional.empty();
    }
    lastRequest = request;
    requestedAtNanos = nowNanos;
    return Optional.of(
        switch (request) {
          case STATE -> orders.stateRequest();
          case CANCEL -> orders.cancelOrder();
          case ORDER -> orderMessage(Objects.requireNonNull(order), Objects.requireNonNull(state));
        });
  }

  /** The last message: it stops the vehicle if it may be following an order of ours. */
  synchronized Optional<BrokerMessage> farewell() {
    boolean underWay = order != null || abandonedUnseen || (state != null && followsRoost(state));
    return underWay ? Optional.of(orders.cancelOrder()) : Optional.empty();
  }

  private @Nullable Request need(VehicleState state, long nowNanos) {
    Move wanted = tracker.wanted();
    if (order != null && !order.move().equals(wanted)) {
      abandonedUnseen = !order.accepted();
      order = null;
    }
    if (followsRoost(state) && (order == null || !order.id().equals(state.orderId()))) {
      return Request.CANCEL;
    }
    if (wanted == null) {
      return null;
    }
    if (order == null) {
      order = plan(wanted, state);
      lastRequest = null;
    }
    if (!order.accepted()) {
      return Request.ORDER;
    }
    // The state that told of the arrival may have been lost.
    return nowNanos - heardAtNanos > REPEAT_NANOS ? Request.STATE : null;
  }

  private Order plan(Move move, VehicleState state) {
    floor.learn(move.from());
    floor.learn(move.to());
    // Only an order of ours is known to have left the vehicle on an edge. From anywhere else,
    // the way may not be free, so the vehicle is left to refuse.
    boolean onAnEdge =
        VehicleOrders.isRoosts(state.orderId())
            && Objects.requireNonNullElse(stoppedShort, !state.isPastFirstNode());
    List<Site> route = onAnEdge ? floor.resume(move, state) : List.of(move.from(), move.to());
    return new Order(VehicleOrders.newId(), move, route, false);
  }

  private BrokerMessage orderMessage(Order order, VehicleState state) {
    String map = Objects.requireNonNullElse(vehicle.map(), state.map());
    return orders.order(order.id(), order.route(), map);
  }

  private void report(VehicleState news) {
    if (!news.isReadable()) {
      lose("the vehicle's state is not VDA 5050 2.x; check the topic " + vehicle.topic());
      return;
    }
    state = news;
    abandonedUnseen = false;
    if (followsRoost(news)) {
      stoppedShort = true;
    }
    if (order != null) {
      follow(order, news);
    }
    if (news.isAtRest() && readiness.isOnOurMap(news)) {
      floor.siteOf(news).ifPresent(site -> tracker.located(site.name()));
    }
    Health health = readiness.of(news, tracker.wanted() != null);
    tracker.health(health.condition(), health.detail());
  }

  private void follow(Order sent, VehicleState news) {
    Optional<String> error = news.errorAbout(sent.id());
    if (!news.orderId().equals(sent.id())) {
      if (sent.accepted()) {
        fail(sent, "the vehicle has dropped the order");
      } else if (error.isPresent()) {
        fail(sent, "the vehicle refused the order: " + error.get());
      }
    } else if (news.hasWayLeft()) {
      order = new Order(sent.id(), sent.move(), sent.route(), true);
    } else if (news.lastNodeId().equals(sent.move().to().name())) {
      order = null;
      stoppedShort = false;
      tracker.arrived(sent.move().number());
    } else {
      fail(sent, error.or(news::fault).orElse("the order was cancelled at the vehicle"));
    }
  }

  private void fail(Order sent, String reason) {
    order = null;
    tracker.failed(sent.move().number(), reason);
  }

  private static boolean followsRoost(VehicleState state) {
    return state.hasWayLeft() && VehicleOrders.isRoosts(state.orderId());
  }
}
