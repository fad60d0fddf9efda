package dev.roost.adapter.drive.vda5050;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * One order and its updates, and how far the vehicle has come with it.
 *
 * <p>What has been released to a vehicle cannot be taken back. So it gets only enough of its route
 * to keep its speed, and the rest in updates. A route that is cut short then ends at a node.
 */
final class ActiveOrder {
  /** The least way that is released beyond the edge that the vehicle is on. */
  private static final double LOOKAHEAD_SECONDS = 2;

  private static final long ANSWER_NANOS = SECONDS.toNanos(10);

  private final String id = VehicleOrders.newId();
  private final long trip;
  private final List<OrderNode> nodes;

  /** The same for every update, each of which must repeat its first node unchanged. */
  private final Set<OptionalField> fields;

  private final double lookaheadSeconds;

  /** Indexes in {@link #nodes}. The lead-in counts as passed from the start. */
  private int passed;

  private int lastConfirmed = -1;
  private int updateId;
  private long sentAtNanos;
  private boolean takesUpdates;

  /** The interval is the least time between updates, for which the released way must last. */
  ActiveOrder(
      long trip,
      List<OrderNode> leadIn,
      boolean takesUpdates,
      Set<OptionalField> fields,
      double intervalSeconds) {
    this.trip = trip;
    this.fields = fields;
    lookaheadSeconds = Math.max(LOOKAHEAD_SECONDS, intervalSeconds);
    this.takesUpdates = takesUpdates;
    nodes = new ArrayList<>(leadIn);
    passed = leadIn.size() - 1;
  }

  /** An order that only brings the vehicle to the last of these nodes, and is never extended. */
  static ActiveOrder toPlace(
      long trip, List<OrderNode> way, Set<OptionalField> fields, long nowNanos) {
    ActiveOrder order = new ActiveOrder(trip, way.subList(0, 1), false, fields, 0);
    order.nodes.addAll(way.subList(1, way.size()));
    order.sentAtNanos = nowNanos;
    return order;
  }

  String id() {
    return id;
  }

  long trip() {
    return trip;
  }

  Set<OptionalField> fields() {
    return fields;
  }

  boolean isAccepted() {
    return lastConfirmed >= 0;
  }

  /** Whether a state has shown all that was released. */
  boolean isConfirmed() {
    return lastConfirmed == nodes.size() - 1;
  }

  boolean isOverdue(long nowNanos) {
    return !isConfirmed() && nowNanos - sentAtNanos > ANSWER_NANOS;
  }

  /** The order or the update that is not confirmed yet. */
  BrokerMessage message(VehicleOrders orders) {
    return orders.order(id, updateId, nodes, Math.max(0, lastConfirmed), fields);
  }

  /** Releases more of the route if that is due, and says whether it was. */
  boolean extend(List<Move> route, VehicleNodes floor, VehicleState state, long nowNanos) {
    int released = nodes.size() - 1 - passed;
    boolean first = released == 0 && !isAccepted();
    if (!(first || (isConfirmed() && takesUpdates)) || !leadsAlong(route)) {
      return false;
    }
    int due = Math.max(edgesToRelease(route), state.asksForMoreWay() ? released + 1 : 0);
    List<Move> more = route.stream().limit(due).skip(released).toList();
    if (more.isEmpty()) {
      return false;
    }
    more.forEach(move -> nodes.add(floor.end(move, state)));
    updateId += first ? 0 : 1;
    sentAtNanos = nowNanos;
    return true;
  }

  /**
   * Takes a state that shows this order, and tells of each place that the vehicle has driven
   * through, and of the one after it.
   */
  void advance(VehicleState state, BiConsumer<String, String> passing) {
    if (state.orderUpdateId() >= updateId) {
      lastConfirmed = nodes.size() - 1;
    }
    // The last node is only reached when no way is left.
    int reachable = nodes.size() - (state.hasWayLeft() ? 1 : 0);
    List<String> ahead = nodes.stream().limit(reachable).skip(passed).map(OrderNode::name).toList();
    int steps = Math.max(0, ahead.indexOf(state.lastNodeId()));
    for (; steps > 0; steps--) {
      if (++passed < nodes.size() - 1) {
        passing.accept(nodes.get(passed).name(), nodes.get(passed + 1).name());
      }
    }
  }

  /** Whether the vehicle has come to the end of what it is known to have accepted. */
  boolean isAtEnd() {
    return passed >= lastConfirmed;
  }

  String lastPassed() {
    return nodes.get(passed).name();
  }

  /** The vehicle will stop where its order ends, and get a new one from there. */
  void withdrawUpdate() {
    nodes.subList(Math.max(passed, lastConfirmed) + 1, nodes.size()).clear();
    lastConfirmed = nodes.size() - 1;
    takesUpdates = false;
  }

  /** Whether the route begins with the way that is released. */
  private boolean leadsAlong(List<Move> route) {
    List<String> ahead = nodes.stream().skip(passed + 1L).map(OrderNode::name).toList();
    return route.stream().limit(ahead.size()).map(move -> move.to().name()).toList().equals(ahead);
  }

  private int edgesToRelease(List<Move> route) {
    int edges = 1;
    for (double seconds = 0; edges < route.size() && seconds < lookaheadSeconds; edges++) {
      double travel = route.get(edges).travelSeconds();
      // A mission need not give travel times.
      seconds += travel > 0 ? travel : LOOKAHEAD_SECONDS;
    }
    return edges;
  }
}
