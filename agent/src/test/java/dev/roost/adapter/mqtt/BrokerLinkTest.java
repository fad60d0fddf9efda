package dev.roost.adapter.mqtt;

import static dev.roost.adapter.mqtt.RecordingListener.message;
import static dev.roost.adapter.mqtt.RecordingListener.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.RunException;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import dev.roost.testkit.TcpProxy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class BrokerLinkTest {
  @AutoClose private final Mosquitto broker = Mosquitto.start();
  private final RecordingListener heard = new RecordingListener();

  @Test
  void hearsItsOwnBurstPublishedStraightAfterSubscribing() {
    List<String> burst = IntStream.range(0, 1000).mapToObj(Integer::toString).toList();
    try (BrokerLink link = connect(to("burst", broker.url()), heard)) {
      link.subscribe("t", 1);
      burst.forEach(text -> assertThat(link.publish(message("t", text, 1))).isTrue());
      until(() -> heard.messages.size() == burst.size());
    }
    assertThat(heard.texts()).isEqualTo(burst);
  }

  @Test
  void subscribesAgainAfterTheBrokerRestarts() {
    try (BrokerLink link = connect(to("again", broker.url()), heard)) {
      link.subscribe("kept", 1);
      link.subscribe("dropped", 1);
      link.unsubscribe("dropped");
      broker.restart();
      until(() -> heard.connections.size() == 2);
      link.deliver(message("dropped", "no", 1));
      link.deliver(message("kept", "yes", 1));
      until(() -> !heard.messages.isEmpty());
    }
    assertThat(heard.texts()).containsExactly("yes");
  }

  @Test
  void closingSendsWhatIsQueuedButOnlyAbortingSendsTheWill() {
    try (BrokerLink watcher = connect(to("watcher", broker.url()), heard)) {
      watcher.subscribe("#", 1);
      watcher.deliver(message("t", "ready", 1));
      try (BrokerLink polite =
          connect(
              to("a", broker.url()).will(() -> message("t", "a died", 1)),
              new RecordingListener())) {
        polite.publish(message("t", "last words", 0));
      }
      connect(to("b", broker.url()).will(() -> message("t", "b died", 1)), new RecordingListener())
          .abort();
      until(() -> heard.texts().contains("b died"));
    }
    assertThat(heard.texts()).containsExactly("ready", "last words", "b died");
  }

  @Test
  void givesUpOnSilentLinkAndBoundsWhatWaitsMeanwhile() {
    try (TcpProxy proxy = TcpProxy.to(broker.port());
        BrokerLink link = connect(to("silent", proxy.url()).keepAliveSeconds(1), heard)) {
      proxy.cut();
      BrokerMessage bulky = new BrokerMessage("t", new byte[10_000], 0, false);
      assertThat(IntStream.range(0, 20_000).filter(i -> link.publish(bulky)).count())
          .isLessThan(10_000);
      until(() -> !link.isConnected());
      proxy.restore();
      until(link::isConnected);
    }
  }

  @Test
  void carriesMessagesOfEveryLengthOverWebSockets() {
    int port = Ports.free();
    List<String> texts =
        IntStream.of(1, 115, 125, 126, 200, 65_535, 65_536, 1 << 20).mapToObj("x"::repeat).toList();
    try (Mosquitto both =
            Mosquitto.startWith("listener " + port + " 127.0.0.1\nprotocol websockets\n");
        BrokerLink link = connect(to("web", "ws://127.0.0.1:" + port), heard)) {
      link.subscribe("t", 1);
      texts.forEach(text -> link.deliver(message("t", text, 1)));
      until(() -> heard.messages.size() == texts.size());

      assertThat(heard.texts()).isEqualTo(texts);
      try (BrokerLink wrong = to("plain", "ws://127.0.0.1:" + both.port()).open(any -> {})) {
        assertThatThrownBy(wrong::awaitConnected).hasMessageContaining("if it has no WebSockets");
      }
    }
  }

  @Test
  void outlivesOversizedMessageAndThrowingListener(@TempDir Path directory) throws IOException {
    Path huge = Files.write(directory.resolve("huge"), new byte[BrokerSocket.MAX_PACKET_BYTES]);
    RecordingListener touchy =
        new RecordingListener() {
          @Override
          public void received(BrokerMessage message) {
            super.received(message);
            if (message.payload().length == 0) {
              throw new IllegalStateException("thrown on purpose");
            }
          }
        };
    try (BrokerLink link = connect(to("touchy", broker.url()), touchy)) {
      link.subscribe("t", 1);
      link.deliver(message("t", "before", 1));
      for (int qos = 0; qos <= 1; qos++) {
        int expected = touchy.messages.size() + 1;
        ChildProcess.run(
            "mosquitto_pub",
            "-L",
            "mqtt://127.0.0.1:" + broker.port() + "/t",
            "-q",
            qos,
            "-f",
            huge);
        until(() -> touchy.messages.size() >= expected);
      }
      until(() -> touchy.messages.size() == 3);
      link.deliver(message("t", "after", 1));
      until(() -> touchy.messages.size() == 4);
    }
    assertThat(touchy.texts()).containsExactly("before", "", "", "after");
    assertThat(touchy.connections).hasSize(1);
  }

  @Test
  void namesTheBrokerThatItCannotReach() {
    String first = "mqtt://127.0.0.1:" + Ports.free();
    try (BrokerLink link = to("lonely", first).open(heard)) {
      assertThatThrownBy(link::awaitConnected)
          .isInstanceOf(RunException.class)
          .hasMessageContaining(first + " cannot be reached");
      assertThat(link.publish(message("t", "", 0))).isFalse();
    }
  }

  @Test
  void reportsRepeatedProblemOnceAndLeaksNoThread() throws IOException {
    try (ServerSocket rude = new ServerSocket(Ports.free(), 1, InetAddress.getLoopbackAddress());
        BrokerLink link = to("rebuffed", "127.0.0.1:" + rude.getLocalPort()).open(heard)) {
      for (int attempt = 0; attempt < 3; attempt++) {
        rude.accept().close();
      }
      assertThat(link.isConnected()).isFalse();
    }
    assertThat(heard.problems).singleElement().asString().contains("hung up");
    until(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().contains("rebuffed")));
  }

  private static BrokerLink.Builder to(String clientId, String url) {
    return BrokerLink.to(BrokerAddress.parse(url), clientId);
  }

  private static BrokerLink connect(BrokerLink.Builder builder, RecordingListener recorder) {
    BrokerLink link = builder.open(recorder);
    link.awaitConnected();
    return link;
  }
}
