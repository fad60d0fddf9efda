package dev.roost.console.logs;

import dev.roost.RunException;
import dev.roost.adapter.log.TrafficLog;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.mqtt.WatchFilters;
import dev.roost.core.step.Input;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listens to all of one swarm's traffic on its brokers, and logs it. It publishes nothing. */
final class TrafficRecorder implements BrokerLink.Listener, AutoCloseable {
  private final TopicNames topics;
  private final Consumer<String> warnings;
  private final List<BrokerLink> links = new ArrayList<>();
  private final AtomicLong messages = new AtomicLong();
  private final AtomicInteger sessions = new AtomicInteger();
  private volatile @Nullable TrafficLog log;

  TrafficRecorder(String swarm, Consumer<String> warnings) {
    topics = new TopicNames(swarm);
    this.warnings = warnings;
  }

  /** Fails only if no broker answers. The others are tried again for as long as it records. */
  void connect(List<BrokerAddress> brokers, Credentials access) {
    for (BrokerAddress broker : brokers) {
      String clientId = "roost-recorder-" + UUID.randomUUID();
      links.add(BrokerLink.to(broker, clientId).access(access).open(this));
    }
    List<RunException> failures = new ArrayList<>();
    for (BrokerLink link : links) {
      try {
        link.awaitConnected();
      } catch (RunException failure) {
        failures.add(failure);
      }
    }
    if (failures.size() == links.size()) {
      throw failures.get(0);
    }
    failures.forEach(failure -> warnings.accept(String.valueOf(failure.getMessage())));
  }

  /** Starts to record. The log is closed along with this. */
  void writeTo(TrafficLog log) {
    this.log = log;
    for (String filter : WatchFilters.of(topics)) {
      links.forEach(link -> link.subscribe(filter, /* qos= */ 1));
    }
  }

  long messages() {
    return messages.get();
  }

  @Override
  public void received(BrokerMessage message) {
    messages.incrementAndGet();
    write(
        topics
            .parse(message.topic())
            .<Input>flatMap(
                topic ->
                    Wire.decode(topic, message.payload())
                        .map(envelope -> new Input.Received(topic, envelope)))
            .orElseGet(() -> new Input.Dropped(1)));
  }

  @Override
  public void connected(BrokerAddress broker) {
    write(new Input.Connected(sessions.incrementAndGet()));
  }

  @Override
  public void disconnected() {
    if (log != null) {
      warnings.accept("lost a broker; what it carries is missed until it is back");
    }
    write(new Input.Disconnected());
  }

  @Override
  public void close() {
    TrafficLog open = log;
    log = null;
    if (open != null) {
      open.close();
    }
    links.forEach(BrokerLink::close);
  }

  private void write(Input input) {
    TrafficLog open = log;
    if (open != null) {
      open.write(input);
    }
  }
}
