package dev.roost.console.brokers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.SwarmState;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Ports;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Six robots on the chain A B C, with three brokers exactly as {@code provision} writes them. */
@Execution(ExecutionMode.CONCURRENT)
class StandbyBrokersTest {
  private static final List<String> IDS = List.of("r0", "r1", "r2", "r3", "r4", "r5");
  private static final List<String> SITES = List.of("A", "B", "C");

  private final Map<String, ChildProcess> brokers = new HashMap<>();
  private final List<Robot> robots = new ArrayList<>();
  private final AtomicInteger moves = new AtomicInteger();
  private final List<String> urls = new ArrayList<>(urls());
  private String zones = "";
  private Provisioned fleet;
  @TempDir private Path folder;

  @AfterEach
  void stop() {
    robots.forEach(Robot::kill);
    brokers.values().forEach(ChildProcess::close);
  }

  @Test
  void anyOneBrokerWillDoAndNeitherLossNorReturnCostsAMoveOrAnOrder() {
    provision("--broker", String.join(",", urls));
    start("main", "main@2", "main@3");
    startSwarm(urls);

    kill("main", "main@2");
    order("deploy", 1, 3, 2);
    awaitSettled(1, 3, 2);
    order("pause", 1, 3, 2);
    order("deploy", 1, 2, 3);

    start("main");
    awaitSettled(1, 3, 2);
    kill("main@3");
    awaitSettled(1, 3, 2);
    assertThat(moves).hasValue(1);

    order("resume", 1, 2, 3);
    awaitSettled(1, 2, 3);
    assertThat(moves).hasValue(2);
  }

  @Test
  void hostsThatFallSilentArePassedOver() {
    provision("--broker", String.join(",", urls));
    start("main", "main@2", "main@3");
    startSwarm(urls);

    signal("STOP", "main", "main@2");
    order("deploy", 1, 3, 2);
    awaitSettled(1, 3, 2);
    signal("CONT", "main", "main@2");
    awaitSettled(1, 3, 2);

    assertThat(moves).hasValue(1);
  }

  @Test
  void robotsThatPreferDifferentBrokersAreOneSwarm() {
    urls.set(1, urls.get(1).replace("mqtts", "wss"));
    provision("--broker", String.join(",", urls));
    start("main", "main@2", "main@3");
    for (int robot = 0; robot < IDS.size(); robot++) {
      List<String> rotated = new ArrayList<>(urls);
      Collections.rotate(rotated, robot / 2);
      startRobot(IDS.get(robot), rotated);
    }

    awaitSettled(2, 2, 2);
  }

  @Test
  void eachZoneNeedsOnlyOneOfItsBrokers() {
    zones = "zones: {w: {brokers: %s}, e: {brokers: %s}}".formatted(quoted(urls), quoted(urls()));
    provision();
    start("w", "w@2", "w@3", "e", "e@2", "e@3");
    startSwarm(List.of());

    kill("w", "w@3", "e", "e@2");
    order("deploy", 2, 1, 3);
    awaitSettled(2, 1, 3);
    start("e");
    awaitSettled(2, 1, 3);

    assertThat(moves).hasValue(1);
  }

  private void provision(String... options) {
    fleet = new Provisioned(folder.resolve("fleet"));
    List<Object> words =
        new ArrayList<>(List.of("provision", mission(2, 2, 2), "-o", fleet.root()));
    words.add("--ids=" + String.join(",", IDS));
    words.addAll(List.of(options));
    RoostCli.succeed(words.toArray());
  }

  private void startSwarm(List<String> given) {
    IDS.forEach(id -> startRobot(id, given));
    awaitSettled(2, 2, 2);
    order("resume", 2, 2, 2);
  }

  private void startRobot(String id, List<String> own) {
    robots.add(
        Robot.builder(mission(2, 2, 2), id)
            .site(SITES.get(robots.size() % SITES.size()))
            .brokers(own.toArray(String[]::new))
            .access(fleet.login(id).build())
            .operatorKey(fleet.folderOf(id).resolve("operator.pub"))
            .onMove(move -> moves.incrementAndGet())
            .paused(true)
            .start());
  }

  /** Listens afresh, for longer than it takes a robot to act on a wrong count. */
  private void awaitSettled(Integer... counts) {
    Mission mission = MissionReader.read(mission(2, 2, 2), warning -> {});
    List<BrokerAddress> all =
        zones.isEmpty() ? BrokerAddress.parseAll(urls) : BrokerAddress.ofZones(mission);
    try (SwarmWatch watch = SwarmWatch.open("s", all, fleet.login("observer").build())) {
      await()
          .dontCatchUncaughtExceptions()
          .during(Duration.ofSeconds(3))
          .atMost(ChildProcess.PATIENCE)
          .untilAsserted(
              () -> {
                SwarmState state = watch.state();
                assertThat(SITES).map(site -> state.count(site).orElse(-1)).containsExactly(counts);
                assertThat(state.sites().values())
                    .allMatch(site -> site.census().getSwarmSize() == IDS.size());
              });
    }
  }

  private void order(String command, int atA, int atB, int atC) {
    RoostCli.succeed(
        command, mission(atA, atB, atC), "--login", fleet.folderOf("operator"), "--wait=120");
  }

  private Path mission(int atA, int atB, int atC) {
    String west = zones.isEmpty() ? "" : ", zone: w";
    String east = zones.isEmpty() ? "" : ", zone: e";
    return TwoSiteMission.write(
        folder,
        """
        name: s
        %s
        sites: {A: {target: %d%s}, B: {target: %d%s}, C: {target: %d%s}}
        links: [[A, B], [B, C]]
        """
            .formatted(zones, atA, west, atB, west, atC, east));
  }

  private void start(String... names) {
    Stream.of(names).forEach(name -> brokers.put(name, fleet.startBroker(name)));
  }

  private void kill(String... names) {
    Stream.of(names).forEach(name -> brokers.remove(name).close());
  }

  private void signal(String signal, String... names) {
    Stream.of(names).forEach(name -> brokers.get(name).signal(signal));
  }

  private static List<String> urls() {
    return Stream.generate(() -> "mqtts://127.0.0.1:" + Ports.free()).limit(3).toList();
  }

  private static String quoted(List<String> urls) {
    return urls.stream().collect(joining("', '", "['", "']"));
  }
}
