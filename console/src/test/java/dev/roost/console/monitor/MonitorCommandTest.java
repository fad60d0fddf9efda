package dev.roost.console.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.Main;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorCommandTest {
  private static final String MISSION = Checkout.path("examples/quickstart.yaml").toString();

  private final String noBroker = "mqtt://127.0.0.1:" + Ports.free();
  private final StringWriter err = new StringWriter();

  @Test
  void servesWithTheTokenFromTheEnvironmentUntilItIsEnded() throws Exception {
    try (Mosquitto broker = Mosquitto.start()) {
      ProcessBuilder command =
          ChildProcess.java(
              Main.class.getName(), "monitor", MISSION, "--broker", broker.url(), "--port", 0);
      command.environment().put(Token.VARIABLE, RunningMonitor.TOKEN);
      try (ChildProcess monitor = ChildProcess.start(command)) {
        monitor.awaitOutput("Ctrl-C");
        assertThat(monitor.stdout().strip()).matches("http://127\\.0\\.0\\.1:\\d+/");

        HttpClient client = HttpClient.newHttpClient();
        HttpRequest.Builder metrics =
            HttpRequest.newBuilder(URI.create(monitor.stdout().strip() + "metrics"));
        assertThat(client.send(metrics.build(), BodyHandlers.ofString()).statusCode())
            .isEqualTo(401);
        metrics.header("Authorization", "Bearer " + RunningMonitor.TOKEN);
        assertThat(client.send(metrics.build(), BodyHandlers.ofString()).body())
            .contains("roost_revision{swarm=\"quickstart\"} 0");

        monitor.terminate();
        assertThat(monitor.stderr()).hasLineCount(1).doesNotContain(RunningMonitor.TOKEN);
      }
    }
  }

  @Test
  void aBusyPortGivesOneMessage() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(monitor("--port", "" + taken.getLocalPort())).isEqualTo(1);
      assertThat(err.toString())
          .hasLineCount(1)
          .contains("port " + taken.getLocalPort(), "in use", "choose another");
    }
  }

  @Test
  void anAbsentBrokerGivesOneMessage() {
    assertThat(monitor("--port", "0")).isEqualTo(1);
    assertThat(err.toString()).hasLineCount(1).contains(noBroker);
  }

  @Test
  void willNotListenBeyondLoopbackWithoutAToken() {
    assertThat(monitor("--bind", "0.0.0.0")).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(Token.VARIABLE, "--token-file");
  }

  @Test
  void refusesAWeakTokenWithoutShowingIt(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("token"), "hunter2\n");
    assertThat(monitor("--token-file", file.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("16 to 512").doesNotContain("hunter2");
  }

  private int monitor(String... options) {
    List<String> words = new ArrayList<>(List.of("monitor", MISSION, "--broker", noBroker));
    words.addAll(List.of(options));
    return Main.run(
        new PrintWriter(new StringWriter()), new PrintWriter(err), words.toArray(String[]::new));
  }
}
