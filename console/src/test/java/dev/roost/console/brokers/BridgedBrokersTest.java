package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.Credentials;
import dev.roost.console.operate.RoostCli;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three real Mosquitto processes with generated bridges, on a map whose zones form a ring. */
@Execution(ExecutionMode.CONCURRENT)
class BridgedBrokersTest {
  private static final String MISSION =
      """
      name: s
      zones: {x: {brokers: "%s"}, y: {brokers: "%s"}, z: {brokers: "%s"}}
      sites:
        x-inner: {zone: x, target: 1}
        x-to-y: {zone: x, target: 1}
        x-to-z: {zone: x, target: 1}
        "y #1": {zone: y, target: 1}
        z-inner: {zone: z, target: 1}
        z-border: {zone: z, target: 1}
      links: [[x-inner, x-to-y], [x-inner, x-to-z], [x-to-y, "y #1"], ["y #1", z-border],
              [z-border, z-inner], [z-border, x-to-z]]
      """;
  private static final Map<String, List<String>> SITES =
      Map.of(
          "x", List.of("x-inner", "x-to-y", "x-to-z"),
          "y", List.of("y%20%231"),
          "z", List.of("z-inner", "z-border"));

  private static final Map<String, List<String>> FOREIGN_SITES_HEARD =
      Map.of(
          "x", List.of("y%20%231", "z-border"),
          "y", List.of("x-to-y", "z-border"),
          "z", List.of("x-to-z", "y%20%231"));

  private final List<AutoCloseable> resources = new ArrayList<>();
  private final Map<String, BareClient> robots = new TreeMap<>();
  private final Map<String, BareClient> operators = new TreeMap<>();
  @TempDir private Path folder;

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyBorderTrafficCrossesAndEachMessageOnce(boolean secured) throws IOException {
    start(secured);
    await()
        .atMost(ChildProcess.PATIENCE)
        .until(
            () -> {
              speakEverywhere("warm-up");
              return SITES.keySet().stream()
                  .allMatch(zone -> foreignTopics(zone, "warm-up").containsAll(expected(zone)));
            });

    speakEverywhere("measured");
    speakEverywhere("end");
    for (String zone : SITES.keySet()) {
      await()
          .atMost(ChildProcess.PATIENCE)
          .until(() -> foreignTopics(zone, "end").containsAll(expected(zone)));
      assertThat(foreignTopics(zone, "measured"))
          .containsExactlyInAnyOrderElementsOf(expected(zone));
    }
  }

  private void start(boolean secured) throws IOException {
    Map<String, String> urls = new TreeMap<>();
    String scheme = secured ? "mqtts" : "mqtt";
    SITES.keySet().forEach(zone -> urls.put(zone, scheme + "://127.0.0.1:" + Ports.free()));
    Path mission = folder.resolve("m.yaml");
    Files.writeString(mission, MISSION.formatted(urls.get("x"), urls.get("y"), urls.get("z")));
    Provisioned fleet = new Provisioned(folder.resolve("fleet"));
    RoostCli.succeed("provision", mission, "-o", fleet.root(), secured ? "--ids=r" : "--lab");

    urls.forEach(
        (zone, url) -> {
          resources.add(fleet.startBroker(zone));
          Credentials robot = secured ? fleet.login("r").build() : Credentials.ANONYMOUS;
          Credentials operator = secured ? fleet.login("operator").build() : Credentials.ANONYMOUS;
          robots.put(zone, new BareClient(url, robot).listening());
          operators.put(zone, new BareClient(url, operator).connected());
          resources.addAll(List.of(robots.get(zone), operators.get(zone)));
        });
  }

  private void speakEverywhere(String round) {
    SITES.forEach(
        (zone, sites) -> {
          String text = round + "@" + zone;
          for (String site : sites) {
            for (String kind : List.of("presence", "catchup", "census", "relay")) {
              robots.get(zone).say("roost/s/" + kind + "/" + site + "/r", text);
            }
          }
          robots.get(zone).say("roost/s/goodbye/r", text);
          operators.get(zone).say("roost/s/mission", text).say("roost/s/control", text);
        });
  }

  /** What the zone has heard from other zones in this round; orders carry their origin. */
  private List<String> foreignTopics(String zone, String round) {
    return robots.get(zone).heard.stream()
        .filter(line -> line.contains(" " + round + "@") && !line.endsWith("@" + zone))
        .map(line -> line.replaceFirst("/r " + round + "@.*", "").replace(" " + round, ""))
        .collect(Collectors.toList());
  }

  private static Set<String> expected(String zone) {
    Set<String> topics = new TreeSet<>();
    for (String site : FOREIGN_SITES_HEARD.get(zone)) {
      topics.addAll(List.of("roost/s/census/" + site, "roost/s/relay/" + site));
    }
    return topics;
  }
}
