package dev.roost.console.compatibility;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.roost.proto.Envelope;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** How the topics on a broker are spelled, and what each carries. */
final class TopicFacts implements AutoCloseable {
  private final Set<String> heard = ConcurrentHashMap.newKeySet();
  private final Set<String> retained = ConcurrentHashMap.newKeySet();
  private final MqttClient client;

  TopicFacts(String broker) throws MqttException {
    client = new MqttClient(broker, "topic-survey", new MemoryPersistence());
    client.connect();
    subscribe();
  }

  /** Each subscription brings the retained messages again, marked as such. */
  void subscribe() throws MqttException {
    client.subscribe("#", 1, this::hear);
  }

  boolean hasHeardRetainedOrders() {
    return retained.size() >= 2;
  }

  /** Makes the broker forget the orders, so that robots must pass them on. */
  void clearRetained() throws MqttException {
    for (String topic : retained) {
      client.publish(topic, new byte[0], 1, true);
    }
  }

  void addTo(Facts facts) {
    heard.forEach(facts::exists);
    retained.forEach(topic -> facts.exists(topic + " retained"));
  }

  private void hear(String topic, MqttMessage message) throws InvalidProtocolBufferException {
    if (message.getPayload().length == 0) {
      return;
    }
    if (message.isRetained()) {
      retained.add(topic);
    }
    Envelope envelope = Envelope.parseFrom(message.getPayload());
    // Which robot speaks from which site is chance. How their names are escaped is not.
    String spelling =
        topic.replaceAll("/[ABC]%2F%2B%23~", "/<site>").replaceAll("/r%20\\d$", "/<robot>");
    heard.add(
        "%s carries %s of protocol %d at QoS %d"
            .formatted(
                spelling,
                envelope.getBodyCase().name().toLowerCase(Locale.ROOT),
                envelope.getProtocol(),
                message.getQos()));
  }

  @Override
  public void close() throws MqttException {
    client.disconnect();
    client.close();
  }
}
