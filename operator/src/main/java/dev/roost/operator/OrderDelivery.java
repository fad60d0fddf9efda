package dev.roost.operator;

import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes a signed order to the brokers, and finds out how it fares. */
record OrderDelivery(SwarmWatch watch, Duration robotsWait, boolean retained) {
  private static final Duration ECHO_WAIT = Duration.ofSeconds(5);

  /** For an order that crossed this one on its way to the broker. */
  private static final Duration RIVAL_WAIT = Duration.ofMillis(300);

  /** MQTT 3.1.1 acknowledges a publish that it denies, so only the echo shows that it passed. */
  void send(Envelope order) {
    Orders sent = OrderKind.summarize(order);
    Comparator<Orders> rank = OrderKind.of(order).rank();
    Predicate<SwarmState> echoed = state -> rank.compare(state.publishedOrders(), sent) >= 0;
    watch.brokers().publish(order, retained);
    if (!echoed.test(watch.await(echoed, ECHO_WAIT))) {
      throw new RunException(
          "the broker acknowledged the order but did not pass it on, as it does when its access"
              + " list denies it; connect with the operator's login");
    }
  }

  /**
   * Waits for the robots to follow an order that has been sent, or a revision that builds on it.
   *
   * @throws OrderConflictException if an order to another effect has won
   */
  OrderResult confirm(Envelope order, OrderNumbers numbers, List<String> warnings) {
    Orders sent = OrderKind.summarize(order);
    Predicate<Orders> follows =
        orders ->
            hasSameEffect(orders, sent, numbers.kind())
                || (order.hasRevision() && watch.isBuiltOn(orders, order.getRevision()));
    Predicate<SwarmState> lost = state -> !follows.test(numbers.newest(state));
    watch.await(lost, RIVAL_WAIT);
    mendBrokers();
    SwarmState state = watch.await(lost.or(s -> s.followedOrders().allMatch(follows)), robotsWait);
    if (lost.test(state)) {
      mendBrokers();
      throw conflict(numbers.kind(), numbers.newest(state));
    }
    List<RobotState> present = state.present();
    List<String> behind =
        present.stream()
            .filter(robot -> !follows.test(robot.presence().getOrders()))
            .map(RobotState::id)
            .toList();
    return new OrderResult(
        numbers.kind().number(sent),
        present.size() - behind.size(),
        behind,
        Stream.concat(warnings.stream(), notRetained(state)).toList(),
        List.of(),
        /* changed= */ true);
  }

  static OrderConflictException conflict(OrderKind kind, Orders winner) {
    String name =
        kind == OrderKind.REVISION
            ? "revision " + winner.getRevision()
            : winner.getPaused() ? "a pause" : "a release";
    return new OrderConflictException(
        "another order won: %s was given at the same time, and stands in place of this one. Look at the swarm, and give this order again if it is still wanted"
            .formatted(name));
  }

  private static boolean hasSameEffect(Orders other, Orders sent, OrderKind kind) {
    boolean same =
        kind == OrderKind.REVISION
            ? other.getDigest() == sent.getDigest()
            : other.getPaused() == sent.getPaused();
    return same && kind.number(other) >= kind.number(sent);
  }

  private void mendBrokers() {
    if (retained) {
      watch.brokers().republishNewest();
    }
  }

  private Stream<String> notRetained(SwarmState state) {
    List<BrokerAddress> brokers = watch.brokers().withoutRetention();
    if (brokers.size() == state.brokers().size() && !state.isAlive()) {
      throw new RunException(
          "no robot was heard, and the broker refuses retained messages, so the order reached"
              + " nobody; allow them (in Mosquitto, retain_available true), or switch a robot on");
    }
    return brokers.stream()
        .map(
            broker ->
                "the broker at %s refuses retained messages, so robots that are off can get this order only from other robots; allow them (in Mosquitto, retain_available true)"
                    .formatted(broker));
  }
}
