package dev.roost.console.operate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.operator.SwarmState;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The operator's commands against real robots on Mosquitto. */
@Execution(ExecutionMode.CONCURRENT)
class OperatingTest {
  private final Mosquitto broker = Mosquitto.start();
  private final List<Robot> robots = new ArrayList<>();
  @TempDir private Path folder;

  @AfterEach
  void stop() {
    robots.forEach(Robot::close);
    broker.close();
  }

  @Test
  void aPausedSwarmTakesARevisionAndMovesOnlyOnceResumed() {
    Path first = TwoSiteMission.mission(folder, 3, 0);
    List.of("r1", "r2", "r3").forEach(id -> start(first, id));
    awaitSwarm(state -> state.swarmSize() == 3);

    assertThat(order("pause", first)).contains("3 of 3 robots took the pause.");
    long revision = revisionIn(order("deploy", TwoSiteMission.mission(folder, 1, 2)), 3);

    // The deployed target counts, not that of the file on the command line.
    assertThat(RoostCli.succeed("status", first, "--broker", broker.url()).out())
        .contains(
            "pair: not settled, paused, revision " + revision + "; 3 robots heard, 0 travelling")
        .containsPattern("A +3 +0 +1 +r\\d")
        .containsPattern("B +0 +0 +2 +r\\d");

    assertThat(order("resume", first)).contains("3 of 3 robots took the release.");
    awaitSwarm(state -> state.count("A").orElse(0) == 1 && state.count("B").orElse(0) == 2);
    JsonObject status =
        RoostCli.succeed("status", first, "--broker", broker.url(), "--json").json();
    assertThat(status.get("settled").getAsBoolean()).isTrue();
    assertThat(status.getAsJsonArray("robots"))
        .map(robot -> robot.getAsJsonObject().get("site").getAsString())
        .containsExactlyInAnyOrder("A", "B", "B");
  }

  @Test
  void anOfflineRobotCatchesUpFromTheOthersAndNumbersRiseThoughTheBrokerForgot() {
    Path first = TwoSiteMission.mission(folder, 1, 0);
    start(first, "early");
    awaitSwarm(SwarmState::isAlive);
    long forgotten = revisionIn(order("deploy", TwoSiteMission.mission(folder, 0, 1)), 1);

    broker.restart();
    Robot late = start(first, "late");
    await().atMost(PATIENCE).until(() -> late.site().equals("B"));

    assertThat(RoostCli.succeed("status", first, "--broker", broker.url()).out())
        .contains("No broker holds the robots' revision");
    assertThat(revisionIn(order("deploy", first), 2)).isGreaterThan(forgotten);
  }

  @Test
  void anUnfitRevisionIsNeverSent() {
    start(TwoSiteMission.mission(folder, 1, 0), "r1");
    awaitSwarm(state -> state.swarmSize() == 1);
    String manySites =
        IntStream.range(0, 9000)
            .mapToObj(site -> "  " + "s".repeat(100) + site + ": {target: 1}\n")
            .collect(Collectors.joining());

    assertThat(refused("{name: pair, sites: {B: {target: 1}}}")).contains("where robots are: A");
    assertThat(refused("{name: pair, sites: {A: {target: -1}}}")).contains("target");
    assertThat(refused("name: pair\nsites:\n" + manySites)).contains("a message holds");
    awaitSwarm(state -> state.isAlive() && state.orders().getRevision() == 0);
  }

  @Test
  void anOrderToNobodyIsKeptWithAWarningAndNoBrokerIsAFailure() {
    Path mission = TwoSiteMission.mission(folder, 1, 1);

    assertThat(RoostCli.succeed("pause", mission, "--broker", broker.url()).err())
        .contains("no robot of the swarm 'pair' was heard");
    start(mission, "r1");
    awaitSwarm(
        state -> state.present().stream().anyMatch(r -> r.presence().getOrders().getPaused()));

    assertThat(RoostCli.fail("status", mission, "--broker", "127.0.0.1:" + Ports.free()))
        .contains("cannot be reached")
        .hasLineCount(1);
    assertThat(RoostCli.refuse("status", mission)).contains("--broker");
  }

  @Test
  void ofTwoDeploysAtOnceOneHearsThatTheOtherWon() {
    start(TwoSiteMission.mission(folder, 1, 0), "r1");
    awaitSwarm(state -> state.swarmSize() == 1);
    List<Path> missions =
        List.of(TwoSiteMission.mission(folder, 2, 0), TwoSiteMission.mission(folder, 0, 2));

    List<RoostCli> runs =
        missions.stream()
            .map(
                mission ->
                    CompletableFuture.supplyAsync(
                        () ->
                            RoostCli.run("deploy", mission, "--broker", broker.url(), "--wait=120"),
                        work -> new Thread(work).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(runs).map(RoostCli::status).containsExactlyInAnyOrder(0, 1);
    int winner = runs.get(0).status();
    assertThat(runs.get(1 - winner).err())
        .contains("another order won: revision " + revisionIn(runs.get(winner).out(), 1));
    awaitSwarm(state -> state.mission().filter(m -> m.targetShare(winner) == 1).isPresent());
  }

  @Test
  void aNewRobotWithTheOldFileStartsAtASiteThatARevisionAdded() {
    Path old = TwoSiteMission.mission(folder, 1, 0);
    order(
        "deploy",
        TwoSiteMission.write(
            folder,
            "{name: pair, sites: {A: {target: 1}, B: {}, C: {}}, links: [[A, B], [B, C]]}"));

    assertThatThrownBy(() -> Robot.builder(old, "r1").site("D").brokers(broker.url()).start())
        .hasMessageContaining("unknown site 'D'");
    Robot robot = Robot.builder(old, "r1").site("C").brokers(broker.url()).start();
    robots.add(robot);
    await().atMost(PATIENCE).until(() -> robot.site().equals("A"));
  }

  private static long revisionIn(String report, int robots) {
    String start = "%d of %d robots took revision ".formatted(robots, robots);
    assertThat(report).startsWith(start);
    return Long.parseLong(report.substring(start.length(), report.indexOf('.')));
  }

  private Robot start(Path mission, String id) {
    Robot robot = Robot.builder(mission, id).site("A").brokers(broker.url()).seed(1).start();
    robots.add(robot);
    return robot;
  }

  private String order(String command, Path mission) {
    return RoostCli.succeed(command, mission, "--broker", broker.url(), "--wait=120").out();
  }

  private String refused(String mission) {
    return RoostCli.refuse(
        "deploy", TwoSiteMission.write(folder, mission), "--broker", broker.url());
  }

  private void awaitSwarm(Predicate<SwarmState> condition) {
    try (SwarmWatch watch =
        SwarmWatch.open(
            "pair", List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS)) {
      assertThat(watch.await(condition, PATIENCE)).matches(condition);
    }
  }
}
