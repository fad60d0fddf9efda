package dev.roost.operator;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.WatchFilters;
import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.proto.Envelope;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A watch's connection to one broker, and what it knows of that broker. Thread-safe. */
final class WatchConnection implements BrokerLink.Listener {
  private static final long RECONNECT_SECONDS = 5;
  private static final int MAX_SITES = 200_000;

  /** Takes each message, and returns it if it is sound. */
  interface Receiver {
    Optional<Input.Received> receive(BrokerMessage message);
  }

  private final BrokerAddress broker;
  private final TopicNames topics;
  private final Receiver receiver;
  private final BrokerLink link;

  /** The last that this connection carried, which is the one that the broker retains. */
  private final Map<OrderKind, Envelope> orders = new ConcurrentHashMap<>();

  /** Sent and not yet heard back, so the broker will retain it in place of what is heard first. */
  private final Map<OrderKind, Envelope> unechoed = new ConcurrentHashMap<>();

  private final Set<String> countedSites = ConcurrentHashMap.newKeySet();
  private volatile CompletableFuture<Boolean> nextConnection = new CompletableFuture<>();
  private volatile long connectedAtNanos = System.nanoTime();
  private volatile String problem = "";
  private volatile boolean refusing;
  private volatile boolean retains = true;

  WatchConnection(BrokerAddress broker, Credentials access, TopicNames topics, Receiver receiver) {
    this.broker = broker;
    this.topics = topics;
    this.receiver = receiver;
    link = BrokerLink.to(broker, "watch-" + UUID.randomUUID()).access(access).open(this);
    WatchFilters.of(topics).forEach(filter -> link.subscribe(filter, 1));
  }

  BrokerAddress broker() {
    return broker;
  }

  BrokerState state() {
    boolean usable = link.isConnected() && !refusing;
    return new BrokerState(broker.toString(), usable, usable ? "" : problem);
  }

  /** Whether the first attempt to connect is still under way. */
  boolean isPending() {
    return !link.isConnected() && problem.isEmpty();
  }

  /** Says why the swarm is surveyed without this broker. */
  void giveUpWaiting() {
    if (isPending()) {
      problem = "the broker at " + broker + " has not answered; check that its machine runs";
    }
  }

  boolean connectedWithin(Duration span) {
    return link.isConnected() && System.nanoTime() - connectedAtNanos < span.toNanos();
  }

  /** The order of this kind that the broker retains, or is about to. */
  Optional<Envelope> order(OrderKind kind) {
    return Optional.ofNullable(unechoed.get(kind)).or(() -> Optional.ofNullable(orders.get(kind)));
  }

  boolean hasHeardCensus(String site) {
    return countedSites.contains(site);
  }

  boolean retains() {
    return retains;
  }

  /** The result says whether the broker has acknowledged the order. */
  CompletableFuture<Boolean> deliver(Envelope order, boolean retained) {
    if (!retained || !retains) {
      return send(order, false);
    }
    // A broker without retained messages can refuse one only by hanging up. A second try tells
    // that from a connection that broke by chance.
    return retryOnNextConnection(
        () -> retryOnNextConnection(() -> send(order, true), () -> send(order, true)),
        () ->
            send(order, false)
                .thenApply(
                    taken -> {
                      retains = !taken;
                      return taken;
                    }));
  }

  CompletableFuture<?> stop() {
    return link.stop();
  }

  @Override
  public void received(BrokerMessage message) {
    receiver.receive(message).ifPresent(sound -> note(sound.topic(), sound.message()));
  }

  @Override
  public void connected(BrokerAddress unused) {
    connectedAtNanos = System.nanoTime();
    problem = "";
    nextConnection.complete(true);
  }

  @Override
  public void disconnected() {
    orders.clear();
    unechoed.clear();
    retains = true;
    problem = "the connection to " + broker + " was lost";
  }

  @Override
  public void failed(String why) {
    problem = why;
  }

  @Override
  public void refused(Set<String> filters) {
    filters.stream()
        .sorted()
        .findFirst()
        .ifPresent(f -> problem = BrokerLink.explainRefusal(broker, f));
    refusing = !filters.isEmpty();
  }

  private void note(Topic topic, Envelope message) {
    if (message.hasCensus() && countedSites.size() < MAX_SITES) {
      countedSites.add(topic.site());
    } else if (!topic.kind().hasRobot() && OrderKind.isOrder(message)) {
      orders.put(OrderKind.of(message), message);
      unechoed.remove(OrderKind.of(message), message);
    }
  }

  private CompletableFuture<Boolean> send(Envelope order, boolean retained) {
    Topic topic = OrderKind.of(order).topic();
    unechoed.put(OrderKind.of(order), order);
    nextConnection = new CompletableFuture<>();
    return link.send(
        new BrokerMessage(topics.name(topic), order.toByteArray(), topic.kind().qos(), retained));
  }

  private CompletableFuture<Boolean> retryOnNextConnection(
      Supplier<CompletableFuture<Boolean>> first, Supplier<CompletableFuture<Boolean>> second) {
    return first
        .get()
        .thenCompose(
            taken ->
                taken
                    ? completedFuture(true)
                    : nextConnection
                        .completeOnTimeout(false, RECONNECT_SECONDS, TimeUnit.SECONDS)
                        .thenComposeAsync(back -> back ? second.get() : completedFuture(false)));
  }
}
