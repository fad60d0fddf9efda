package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.harness.released.EarlierRelease;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Turns each message into MQTT's bytes and back, and refuses one that a real receiver would drop.
 */
final class RoundTrip implements UnaryOperator<Input.Received> {
  private final String swarm;
  private final TopicNames names;
  private final Set<EarlierRelease> releases;
  private final Map<Topic, Optional<Topic>> parsedTopics = new HashMap<>();

  RoundTrip(String swarm, Set<EarlierRelease> releases) {
    this.swarm = swarm;
    this.releases = releases;
    names = new TopicNames(swarm);
  }

  @Override
  public Input.Received apply(Input.Received sent) {
    byte[] payload = sent.message().toByteArray();
    for (EarlierRelease release : releases) {
      if (!release.core().accepts(swarm, names.name(sent.topic()), payload)) {
        throw new IllegalStateException(
            "release " + release + " would drop a message on " + sent.topic());
      }
    }
    return parsedTopics
        .computeIfAbsent(sent.topic(), topic -> names.parse(names.name(topic)))
        .flatMap(
            topic -> Wire.decode(topic, payload).map(message -> new Input.Received(topic, message)))
        .orElseThrow(
            () -> new IllegalStateException("robots would drop a message on " + sent.topic()));
  }
}
