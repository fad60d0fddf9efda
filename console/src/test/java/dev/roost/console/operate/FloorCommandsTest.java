package dev.roost.console.operate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The orders about the floor, from the command line to real robots on Mosquitto. */
@Execution(ExecutionMode.CONCURRENT)
class FloorCommandsTest {
  private static final String MAP =
      """
      sites:
        A: {target: 1}
        B: {target: 0, capacity: 3}
        C: {chargers: 2}
      links: [[A, B], [B, C], [A, C]]
      """;

  private final Mosquitto broker = Mosquitto.start();
  private final List<Robot> robots = new ArrayList<>();

  @TempDir private Path folder;
  private Path mission;

  /** Each test has a swarm of its own, since the last order to each swarm is kept on disk. */
  @BeforeEach
  void startTwoRobots(TestInfo test) {
    String name = test.getTestMethod().orElseThrow().getName();
    mission = TwoSiteMission.write(folder, "name: " + name + "\n" + MAP);
    for (String id : List.of("r1", "r2")) {
      robots.add(Robot.builder(mission, id).site("A").brokers(broker.url()).seed(1).start());
    }
    try (SwarmWatch watch =
        SwarmWatch.open(name, List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS)) {
      assertThat(watch.await(state -> state.swarmSize() == 2, PATIENCE).swarmSize()).isEqualTo(2);
    }
  }

  @AfterEach
  void stop() {
    robots.forEach(Robot::close);
    broker.close();
  }

  @Test
  void robotsFollowANewTargetAndTheSameOrderAgainMakesNoRevision() {
    String first = order("retarget", "B=50%").out();
    String revision = first.substring(first.indexOf("revision"), first.indexOf('.'));
    assertThat(first).contains("2 of 2 robots took", "B has the target 1, which is 50%");
    await().atMost(PATIENCE).until(() -> robots.stream().anyMatch(r -> r.site().equals("B")));

    assertThat(order("retarget", "B=50%").out())
        .startsWith("Nothing changed: 2 of 2 robots follow " + revision + ".");
  }

  @Test
  void closuresOutliveADeploymentAndShowInTheStatus() {
    Stream.of(List.of("close", "C"), List.of("close", "B", "A"))
        .map(
            words ->
                CompletableFuture.runAsync(
                    () -> order(words.toArray(String[]::new)), work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(order("deploy").out())
        .contains("The closure of C still stands.", "The closure of the lane A - B still stands.");

    assertThat(RoostCli.succeed("status", mission, "--broker", broker.url()).out())
        .contains("closed: C", "closed: the lane A - B")
        .containsPattern("site +there +coming +target +capacity +chargers +counter")
        .containsPattern("B +0 +0 +0 +3 +- ");
  }

  @Test
  void aRecallShowsInTheJsonUntilTheRobotIsTakenAway() {
    assertThat(order("recall", "r1", "r9", "--to", "C").err()).contains("'r9' was not heard");
    assertThat(order("release", "r9", "--gone").out()).contains("r9 is off the floor");

    JsonObject status =
        RoostCli.succeed("status", mission, "--broker", broker.url(), "--json").json();
    assertThat(status.get("recalls")).isEqualTo(JsonParser.parseString("[{id: r1, to: C}]"));
    assertThat(status.get("taken_away")).isEqualTo(JsonParser.parseString("[r9]"));
    assertThat(status.getAsJsonArray("robots").get(0).getAsJsonObject().get("recalled_to"))
        .isEqualTo(JsonParser.parseString("C"));
  }

  @Test
  void anOrderIsLiftedThoughTheBrokerHasLostIt() {
    order("close", "C");
    broker.restart();

    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(RoostCli.succeed("status", mission, "--broker", broker.url()).out())
                    .contains("this machine's copy is shown", "closed: C", "2 robots heard"));
    assertThat(order("open", "C").out()).contains("2 of 2 robots took", "C is open.");
  }

  private RoostCli order(String... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    all.add(1, mission);
    all.addAll(List.of("--broker", broker.url(), "--wait=120"));
    return RoostCli.succeed(all.toArray());
  }
}
