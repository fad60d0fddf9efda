package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import dev.roost.core.wire.Wire;
import dev.roost.harness.released.ReleasedCores;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Turns each message into MQTT's bytes and back, and refuses one that a real receiver would drop.
 */
final class RoundTrip implements UnaryOperator<Input.Received> {
  private final String swarm;
  private final TopicNames names;
  private final boolean alsoForFirstRelease;
  private final Map<Topic, Optional<Topic>> parsedTopics = new HashMap<>();

  RoundTrip(String swarm, boolean alsoForFirstRelease) {
    this.swarm = swarm;
    this.alsoForFirstRelease = alsoForFirstRelease;
    names = new TopicNames(swarm);
  }

  @Override
  public Input.Received apply(Input.Received sent) {
    byte[] payload = sent.message().toByteArray();
    if (alsoForFirstRelease
        && !ReleasedCores.first().accepts(swarm, names.name(sent.topic()), payload)) {
      throw new IllegalStateException("release 0.1 would drop a message on " + sent.topic());
    }
    return parsedTopics
        .computeIfAbsent(sent.topic(), topic -> names.parse(names.name(topic)))
        .flatMap(
            topic -> Wire.decode(topic, payload).map(message -> new Input.Received(topic, message)))
        .orElseThrow(
            () -> new IllegalStateException("robots would drop a message on " + sent.topic()));
  }
}
