package dev.roost.console.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks plain HTTP, since the JDK's client will not set a Host header. */
class RoutesTest {
  private static final String HOST = "Host: localhost";
  private static final String JSON = "Content-Type: application/json";
  private static final String BEARER = "Authorization: Bearer " + RunningMonitor.TOKEN;

  private static Mosquitto broker;
  private static RunningMonitor open;
  private static RunningMonitor guarded;

  @BeforeAll
  static void start() {
    broker = Mosquitto.start();
    open = RunningMonitor.open(mission("open"), broker);
    guarded = RunningMonitor.withToken(mission("guarded"), broker);
  }

  @AfterAll
  static void stop() {
    open.close();
    guarded.close();
    broker.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "LOCALHOST:9000", "127.0.0.1:8420", "[::1]:8420"})
  void servesThePageUnderAStrictPolicy(String host) throws IOException {
    assertThat(send(open, "GET /", "", "Host: " + host))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("unsafe-")
        .doesNotContainIgnoringCase("Access-Control-Allow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.example", "localhost.example", "127.0.0.1.example", ""})
  void answersUnderNoOtherNameWithoutAToken(String host) throws IOException {
    assertThat(send(open, "GET /metrics", "", "Host: " + host)).startsWith("HTTP/1.1 403");
    assertThat(send(open, "POST /api/pause", "{}", JSON, "Host: " + host, "Origin: http://" + host))
        .startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://other.example", "http://localhost:1", "null"})
  void takesNoOrderFromAnotherOrigin(String origin) throws IOException {
    for (RunningMonitor running : List.of(open, guarded)) {
      assertThat(send(running, "POST /api/pause", "{}", HOST, JSON, BEARER, "Origin: " + origin))
          .startsWith("HTTP/1.1 403");
      assertThat(running.watch().state().control()).isEmpty();
    }
  }

  @Test
  void takesNoOrderFromALinkOrAForm() throws IOException {
    assertThat(send(open, "GET /api/pause", "", HOST)).startsWith("HTTP/1.1 405");
    assertThat(send(open, "POST /api/pause", "{}", HOST, "Content-Type: text/plain"))
        .startsWith("HTTP/1.1 415");
    assertThat(open.watch().state().control()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /metrics",
        "GET /api/events",
        "GET /api/robots",
        "POST /api/pause",
        "POST /api/resume",
        "POST /api/target",
        "POST /api/retarget",
        "POST /api/close",
        "POST /api/open",
        "POST /api/recall",
        "POST /api/release",
        "POST /api/preview/target",
        "POST /api/preview/close"
      })
  void allDataAndOrdersNeedTheToken(String request) throws IOException {
    assertThat(send(guarded, request, "{}", HOST, JSON)).startsWith("HTTP/1.1 401");
    assertThat(send(guarded, request, "{}", HOST, JSON, BEARER + "0")).startsWith("HTTP/1.1 401");
  }

  @Test
  void theTokenAdmitsUnderAnyName() throws IOException {
    assertThat(send(guarded, "GET /metrics", "", "Host: console.example", BEARER))
        .contains("broker=\"mqtt://127.0.0.1:" + broker.port() + "\"} 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/nothing", "/monitor/Routes.class", "/page/../report/report.js"})
  void servesOnlyThePagesOwnFiles(String path) throws IOException {
    assertThat(send(open, "GET " + path, "", HOST)).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not json                                  | 400 | not the JSON object
          {"revision": 0, "weights": [1, NaN]}      | 400 | not the JSON object
          {"revision": 0, "weights": [1, "many"]}   | 400 | not the JSON object
          {"revision": 0, "weights": [1, null]}     | 400 | each of 2 sites
          {"weights": [1, 1]}                       | 400 | the 'revision' to change
          {"revision": 0, "weights": [1]}           | 400 | each of 2 sites
          {"revision": 0, "weights": [0, 0]}        | 400 | no site has a target above 0
          {"revision": 0, "weights": [2, -1]}       | 400 | at least 0
          {"revision": 5, "weights": [1, 1]}        | 409 | revised meanwhile
          {"revision": 0, "weights": [1, 2]}        | 409 | the mission is unknown
          """)
  void explainsABadTargetAndSendsNothing(String body, int status, String words) throws IOException {
    assertThat(send(open, "POST /api/target", body, HOST, JSON))
        .startsWith("HTTP/1.1 " + status)
        .contains(words);
    assertThat(open.watch().state().revision()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          retarget | {}                          | the 'targets'
          retarget | {"targets": {}}             | at least one site
          retarget | {"targets": {"A": null}}    | a weight for each site
          retarget | {"targets": {"A": -1}}      | at least 0
          close    | {"from": "A"}               | either a 'place', or a lane's
          open     | {"place": "A", "to": "B"}   | either a 'place', or a lane's
          close    | {"place": ["A"]}            | not the JSON object
          recall   | {"robot": "r1"}             | the 'site'
          recall   | {"robot": "", "site": "A"}  | give a robot's id
          release  | {}                          | the 'robot'
          """)
  void explainsABadOrderAndSendsNothing(String order, String body, String words)
      throws IOException {
    assertThat(send(open, "POST /api/" + order, body, HOST, JSON))
        .startsWith("HTTP/1.1 400")
        .contains(words);
    assertThat(open.watch().state().revision()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1000, 502, the order expired", "soon, 400, whole seconds"})
  void sendsNoOrderThatHasExpired(String expiry, int status, String words) throws IOException {
    assertThat(send(open, "POST /api/pause", "{}", HOST, JSON, "Roost-Expires: " + expiry))
        .startsWith("HTTP/1.1 " + status)
        .contains(words);
    assertThat(open.watch().state().control()).isEmpty();
  }

  @Test
  void turnsAwayOneViewerTooManyUntilAnotherLeaves() throws IOException {
    List<Socket> viewers = new ArrayList<>();
    while (viewers.size() < EventStream.MAX_VIEWERS) {
      viewers.add(request(open, "GET /api/events", "", HOST));
      assertThat(statusOf(viewers.get(viewers.size() - 1))).isEqualTo("HTTP/1.1 200");
    }
    assertThat(send(open, "GET /api/events", "", HOST)).startsWith("HTTP/1.1 503");
    assertThat(send(open, "GET /metrics", "", HOST)).startsWith("HTTP/1.1 200");

    for (Socket viewer : viewers) {
      viewer.close();
    }
    await()
        .atMost(ChildProcess.PATIENCE)
        .until(
            () -> {
              try (Socket viewer = request(open, "GET /api/events", "", HOST)) {
                return statusOf(viewer).endsWith("200");
              }
            });
  }

  private static Mission mission(String name) {
    String text = "sites: {A: {target: 1}, B: {target: 1}}\nlinks: [[A, B]]\nname: " + name;
    return MissionReader.parse(text, "test", warning -> {});
  }

  private static String statusOf(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
  }

  private static String send(RunningMonitor to, String request, String body, String... headers)
      throws IOException {
    try (Socket socket = request(to, request, body, headers)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static Socket request(RunningMonitor to, String request, String body, String... headers)
      throws IOException {
    Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(to.monitor().url()).getPort());
    socket.setSoTimeout((int) ChildProcess.PATIENCE.toMillis());
    String text =
        "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %s\r\n\r\n%s"
            .formatted(request, String.join("\r\n", headers), body.length(), body);
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }
}
