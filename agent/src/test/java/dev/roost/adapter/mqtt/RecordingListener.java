package dev.roost.adapter.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.roost.testkit.ChildProcess;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps all that a link tells. */
class RecordingListener implements BrokerLink.Listener {
  final List<BrokerMessage> messages = new CopyOnWriteArrayList<>();
  final List<BrokerAddress> connections = new CopyOnWriteArrayList<>();
  final List<String> problems = new CopyOnWriteArrayList<>();

  static BrokerMessage message(String topic, String text, int qos) {
    return new BrokerMessage(topic, text.getBytes(UTF_8), qos, false);
  }

  static void until(Callable<Boolean> condition) {
    await()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(20))
        .atMost(ChildProcess.PATIENCE)
        .until(condition);
  }

  List<String> texts() {
    return messages.stream().map(message -> new String(message.payload(), UTF_8)).toList();
  }

  @Override
  public void received(BrokerMessage message) {
    messages.add(message);
  }

  @Override
  public void connected(BrokerAddress broker) {
    connections.add(broker);
  }

  @Override
  public void failed(String problem) {
    problems.add(problem);
  }
}
