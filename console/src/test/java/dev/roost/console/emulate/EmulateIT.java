package dev.roost.console.emulate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.console.brokers.LabBrokers;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Emulations as processes of their own, through the launcher. */
@Execution(ExecutionMode.CONCURRENT)
class EmulateIT {
  private static final Path QUICKSTART = Checkout.path("examples/quickstart.yaml");

  private final Deque<AutoCloseable> resources = new ArrayDeque<>();
  @TempDir private Path folder;

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"100, false", "100, true", "500, false", "500, true"})
  void robotsSettleWithinTheMessageBudget(int robots, boolean onMosquitto) {
    String broker = onMosquitto ? "--broker=" + own(Mosquitto.start()).url() : "--port=0";

    JsonObject run = resultOf(roost("emulate", QUICKSTART, "--robots", robots, broker, "--json"));

    assertThat(run.getAsJsonArray("final"))
        .map(count -> 100.0 * count.getAsInt() / robots)
        .containsExactly(10.0, 20.0, 25.0, 40.0, 5.0);
    assertThat(run.get("moves").getAsInt()).isGreaterThanOrEqualTo(55 * robots / 100);
    assertThat(run.get("deliveries_per_robot_second").getAsDouble()).isBetween(1.0, 20.0);
  }

  @Test
  void aWatchedRunStaysUntilCtrlCAndStillGivesItsSummary() throws IOException {
    int port = Ports.free();
    Path out = folder.resolve("out");
    ChildProcess run =
        roost("emulate", TwoSiteMission.mission(folder, 2, 2), "--ui-port", port, "--out", out);
    run.awaitOutput(" 0 misplaced: A 2/2");
    try (InputStream metrics =
        URI.create("http://127.0.0.1:" + port + "/metrics").toURL().openStream()) {
      assertThat(metrics).asString(UTF_8).contains("site=\"B\"");
    }

    run.signal("INT");

    run.awaitExit();
    assertThat(run.stdout()).containsPattern("A +4 +2 +2").contains("Moves:");
    assertThat(run.stderr()).doesNotContain("Exception");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void twoPartsFormOneSwarmOverBridgedBrokers() throws IOException {
    String text = Files.readString(Checkout.path("broker-config/zones/mission.yaml"));
    for (String port : List.of("18831", "18832", "18833")) {
      text = text.replace(port, String.valueOf(Ports.free()));
    }
    Mission mission = MissionReader.parse(text, "zones", warning -> {});
    LabBrokers.configs(mission)
        .forEach(
            (zone, config) ->
                own(
                    Mosquitto.start(
                        BrokerAddress.parse(mission.zoneBrokers().get(zone).get(0)).port(),
                        config)));
    Path file = TwoSiteMission.write(folder, text);

    List<ChildProcess> parts =
        Stream.of("1/2", "2/2")
            .map(part -> roost("emulate", file, "--zones", "--robots=12", "--part", part, "--json"))
            .toList();

    assertThat(parts)
        .allSatisfy(part -> assertThat(resultOf(part).get("final")).hasToString("[1,2,2,2,2,3]"));
  }

  @Test
  void twoPartsJoinARealRobotOnASharedBroker() {
    String url = own(Mosquitto.start()).url();
    Path file = TwoSiteMission.mission(folder, 2, 3);
    roost("agent", file, "--id=real", "--site=A", "--broker", url).awaitOutput("connected");

    List<ChildProcess> parts =
        Stream.of("1/2", "2/2")
            .map(
                part ->
                    roost(
                        "emulate",
                        file,
                        "--broker",
                        url,
                        "--join",
                        "--robots=4",
                        "--part",
                        part,
                        "--json"))
            .toList();

    assertThat(parts)
        .allSatisfy(part -> assertThat(resultOf(part).get("final")).hasToString("[2,3]"));
  }

  private ChildProcess roost(Object... words) {
    // A build that runs in the background would pass on its deafness to SIGINT.
    Stream<Object> launcher = Stream.of("env", "--default-signal=INT", Checkout.path("roost"));
    return own(ChildProcess.start(Stream.concat(launcher, Stream.of(words)).toArray()));
  }

  private <T extends AutoCloseable> T own(T resource) {
    resources.push(resource);
    return resource;
  }

  private static JsonObject resultOf(ChildProcess emulation) {
    assertThat(emulation.awaitExit()).as("%s", emulation).isZero();
    JsonObject result = JsonParser.parseString(emulation.stdout()).getAsJsonObject();
    return result.getAsJsonArray("runs").get(0).getAsJsonObject();
  }
}
