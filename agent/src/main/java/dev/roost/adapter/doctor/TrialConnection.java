package dev.roost.adapter.doctor;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.ConnectStage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.Polling;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A connection on which a check waits for its own messages. Thread-safe. */
final class TrialConnection implements BrokerLink.Listener, AutoCloseable {
  private static final Duration ECHO_WAIT = Duration.ofSeconds(3);
  private static final Duration RECONNECT_WAIT = Duration.ofSeconds(10);

  private final BrokerLink link;
  private final Consumer<BrokerMessage> observer;
  private final Map<String, CompletableFuture<BrokerMessage>> awaited = new ConcurrentHashMap<>();
  private volatile Set<String> refused = Set.of();
  private volatile ConnectStage failedAt = ConnectStage.ADDRESS;

  /** The observer sees every message, on the link's thread. */
  TrialConnection(BrokerAddress broker, Credentials access, Consumer<BrokerMessage> observer) {
    this.observer = observer;
    link = BrokerLink.to(broker, "doctor-" + UUID.randomUUID()).access(access).open(this);
  }

  BrokerLink link() {
    return link;
  }

  ConnectStage failedAt() {
    return failedAt;
  }

  Set<String> refused() {
    // A refusal takes another thread than messages do, so an echo can overtake it.
    Polling.until(link::hasAllAnswers, all -> all, RECONNECT_WAIT);
    return refused;
  }

  /** Publishes the message, and says whether it came back. */
  boolean echoes(BrokerMessage message) {
    // Some brokers answer a publish that they deny by hanging up.
    Polling.until(link::isConnected, up -> up, RECONNECT_WAIT);
    return await(message.topic(), () -> link.publish(message)).isPresent();
  }

  /** Subscribes to the topic, and says whether the broker had kept a message for it. */
  boolean hasRetained(String topic) {
    return await(topic, () -> link.subscribe(topic, 1)).filter(BrokerMessage::retained).isPresent();
  }

  @Override
  public void received(BrokerMessage message) {
    observer.accept(message);
    Optional.ofNullable(awaited.get(message.topic())).ifPresent(echo -> echo.complete(message));
  }

  @Override
  public void attemptFailed(ConnectStage stage) {
    failedAt = stage;
  }

  @Override
  public void refused(Set<String> filters) {
    refused = filters;
  }

  @Override
  public void close() {
    link.close();
  }

  private Optional<BrokerMessage> await(String topic, Runnable cause) {
    CompletableFuture<BrokerMessage> arrival = new CompletableFuture<>();
    awaited.put(topic, arrival);
    cause.run();
    return arrival
        .thenApply(Optional::of)
        .completeOnTimeout(Optional.empty(), ECHO_WAIT.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
