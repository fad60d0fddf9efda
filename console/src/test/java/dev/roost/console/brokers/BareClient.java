package dev.roost.console.brokers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.BrokerLink;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.testkit.ChildProcess;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** A bare MQTT client that notes all that it is allowed to hear, as "topic payload". */
final class BareClient implements AutoCloseable {
  final List<String> heard = new CopyOnWriteArrayList<>();
  private final BrokerLink link;

  BareClient(String url, Credentials access) {
    link =
        BrokerLink.to(BrokerAddress.parse(url), UUID.randomUUID().toString())
            .access(access)
            .open(
                message -> heard.add(message.topic() + " " + new String(message.payload(), UTF_8)));
  }

  BareClient connected() {
    link.awaitConnected();
    return this;
  }

  BareClient listening() {
    link.subscribe("#", 0);
    // The broker handles one client's packets in order, so this shows that it has subscribed.
    return connected().say("elsewhere", "");
  }

  /** Returns once the broker has passed it on or denied it. */
  BareClient say(String topic, String text) {
    return say(topic, text.getBytes(UTF_8));
  }

  BareClient say(String topic, byte[] payload) {
    link.deliver(new BrokerMessage(topic, payload, 1, false));
    return this;
  }

  void awaitHeard(String line) {
    await().atMost(ChildProcess.PATIENCE).until(() -> heard.contains(line));
  }

  @Override
  public void close() {
    link.close();
  }
}
