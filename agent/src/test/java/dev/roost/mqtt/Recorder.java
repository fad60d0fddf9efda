package dev.roost.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.roost.testkit.ChildProcess;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps all that a link tells. */
class Recorder implements BrokerLink.Listener {
  final List<Message> messages = new CopyOnWriteArrayList<>();
  final List<Broker> connections = new CopyOnWriteArrayList<>();
  final List<String> problems = new CopyOnWriteArrayList<>();

  static Message message(String topic, String text, int qos) {
    return new Message(topic, text.getBytes(UTF_8), qos, false);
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
  public void received(Message message) {
    messages.add(message);
  }

  @Override
  public void connected(Broker broker) {
    connections.add(broker);
  }

  @Override
  public void failed(String problem) {
    problems.add(problem);
  }
}
