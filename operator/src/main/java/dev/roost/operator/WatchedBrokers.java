package dev.roost.operator;

import static java.util.stream.Collectors.joining;

import dev.roost.RunException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Polling;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All of a watch's brokers. Any one of them will do. Thread-safe. */
final class WatchedBrokers {
  /** Longer than an attempt to connect or to publish, each of which ends by itself. */
  private static final Duration ATTEMPT = Duration.ofMinutes(1);

  /** How long the others may take once one broker has answered. */
  private static final Duration STRAGGLERS = Duration.ofSeconds(2);

  private final List<WatchConnection> connections = new CopyOnWriteArrayList<>();
  private final Supplier<SwarmState> heard;

  WatchedBrokers(Supplier<SwarmState> heard) {
    this.heard = heard;
  }

  void add(WatchConnection connection) {
    connections.add(connection);
  }

  List<BrokerState> states() {
    return connections.stream().map(WatchConnection::state).toList();
  }

  boolean isConnected() {
    return connected().findAny().isPresent();
  }

  boolean anyConnectedWithin(Duration span) {
    return connections.stream().anyMatch(connection -> connection.connectedWithin(span));
  }

  void awaitConnected() {
    awaitUntil(() -> isConnected() || !isAnyPending(), ATTEMPT);
    awaitUntil(() -> !isAnyPending(), STRAGGLERS);
    connections.forEach(WatchConnection::giveUpWaiting);
    requireConnected();
  }

  void requireConnected() {
    if (!isConnected()) {
      throw new RunException(states().stream().map(BrokerState::problem).collect(joining("\n")));
    }
  }

  void close() {
    connections.stream().map(WatchConnection::stop).toList().forEach(CompletableFuture::join);
  }

  boolean reachesAny(List<BrokerAddress> brokers) {
    return connected().anyMatch(connection -> brokers.contains(connection.broker()));
  }

  boolean hasHeardCensusOn(List<BrokerAddress> brokers, String site) {
    return connected().anyMatch(c -> brokers.contains(c.broker()) && c.hasHeardCensus(site));
  }

  List<BrokerAddress> withoutRetention() {
    return connections.stream().filter(c -> !c.retains()).map(WatchConnection::broker).toList();
  }

  /** Publishes on every broker that is connected, since brokers do not pass orders on. */
  void publish(Envelope order, boolean retained) {
    if (!isConnected()) {
      throw new RunException("no broker is connected; try again when one is");
    }
    if (!deliver(connected(), order, retained, ATTEMPT)) {
      throw new RunException(
          "the broker did not take the order. If it hung up, this login may not write the order's"
              + " topic, or the order is over its size limit; see its log, and run 'roost doctor'");
    }
  }

  /**
   * Leaves the newest orders on every broker. One retains whatever it got last, which may be the
   * loser of two orders that crossed, and one that was down has missed some.
   */
  void republishNewest() {
    for (OrderKind kind : OrderKind.values()) {
      Optional<Envelope> sent = Optional.empty();
      Optional<Envelope> newest = newest(kind);
      // An order that arrives meanwhile may be displaced in its turn.
      while (newest.isPresent() && !newest.equals(sent)) {
        Optional<Envelope> wanted = newest;
        deliver(
            connected().filter(c -> !c.order(kind).equals(wanted)),
            wanted.get(),
            true,
            Duration.ZERO);
        sent = wanted;
        newest = newest(kind);
      }
    }
  }

  /** Empty if no broker has one of this kind any more, as after a swarm has been reset. */
  private Optional<Envelope> newest(OrderKind kind) {
    if (connected().allMatch(connection -> connection.order(kind).isEmpty())) {
      return Optional.empty();
    }
    return kind == OrderKind.REVISION
        ? heard.get().revision().map(Wire::wrap)
        : heard.get().control().map(Wire::wrap);
  }

  /** Returns whether any broker took it. One that has fallen silent is not waited for. */
  private boolean deliver(
      Stream<WatchConnection> targets, Envelope order, boolean retained, Duration limit) {
    List<CompletableFuture<Boolean>> results =
        targets.map(connection -> connection.deliver(order, retained)).toList();
    BooleanSupplier taken = () -> results.stream().anyMatch(result -> result.getNow(false));
    BooleanSupplier done = () -> results.stream().allMatch(CompletableFuture::isDone);
    awaitUntil(() -> taken.getAsBoolean() || done.getAsBoolean(), limit);
    awaitUntil(done, STRAGGLERS);
    return taken.getAsBoolean();
  }

  private static void awaitUntil(BooleanSupplier condition, Duration limit) {
    Polling.until(condition::getAsBoolean, met -> met, limit);
  }

  private boolean isAnyPending() {
    return connections.stream().anyMatch(WatchConnection::isPending);
  }

  private Stream<WatchConnection> connected() {
    return connections.stream().filter(connection -> connection.state().connected());
  }
}
