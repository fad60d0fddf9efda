package dev.roost.console.zones;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.console.brokers.LabBrokers;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Orders to the chain A B | C D, whose two zones have bridged brokers that keep their orders. */
@Execution(ExecutionMode.CONCURRENT)
class ZoneOrdersTest {
  private final int westPort = Ports.free();
  private final int eastPort = Ports.free();
  private final String text =
      """
      name: two
      zones: {west: {brokers: "127.0.0.1:%d"}, east: {brokers: "127.0.0.1:%d"}}
      sites: {A: {zone: west, target: 1}, B: {zone: west}, C: {zone: east}, D: {zone: east}}
      links: [[A, B], [B, C], [C, D]]
      """
          .formatted(westPort, eastPort);
  private final Mission mission = MissionReader.parse(text, "two", warning -> {});
  private final List<Robot> robots = new ArrayList<>();
  @AutoClose private Mosquitto west;
  @AutoClose private Mosquitto east;
  @TempDir private Path folder;

  @BeforeEach
  void startBrokers() {
    Map<String, String> configs = LabBrokers.configs(mission);
    west = Mosquitto.start(westPort, configs.get("west"));
    east =
        Mosquitto.start(
            eastPort,
            configs.get("east") + "persistence true\npersistence_location " + folder + "/");
  }

  @AfterEach
  void stopRobots() {
    robots.forEach(Robot::kill);
  }

  @Test
  void aReturningZoneUndoesNoPause() {
    Path file = TwoSiteMission.write(folder, text);
    RoostCli.succeed("resume", file);
    east.process().terminate();
    RoostCli.succeed("pause", file);
    east.restart();
    await().atMost(PATIENCE).until(() -> west.log().split("as bridge@east", -1).length > 2);

    List<Move> moves = new CopyOnWriteArrayList<>();
    robots.add(Robot.builder(mission, "r1").site("D").onMove(moves::add).start());

    try (SwarmWatch watch = watch(west, east)) {
      assertThat(watch.await(state -> state.swarmSize() == 1, PATIENCE).present())
          .singleElement()
          .matches(robot -> robot.presence().getOrders().getPaused());
    }
    try (SwarmWatch watch = watch(west)) {
      assertThat(watch.survey().publishedOrders().getPaused()).isTrue();
    }
    assertThat(moves).isEmpty();
  }

  @Test
  void deployWarnsOfAMovedBorderAndDropsADeadZoneByForce() {
    robots.add(Robot.builder(mission, "r1").site("A").start());
    try (SwarmWatch watch = watch(west, east)) {
      watch.await(state -> state.swarmSize() == 1, PATIENCE);
    }
    Path shortcut = TwoSiteMission.write(folder, text.replace("[C, D]]", "[C, D], [B, D]]"));

    assertThat(RoostCli.succeed("deploy", shortcut, "--wait=120").err())
        .contains("border has moved, to D.");
    assertThat(RoostCli.succeed("deploy", shortcut, "--wait=120").err()).doesNotContain("border");

    east.kill();
    Path westOnly =
        TwoSiteMission.write(
            folder,
            """
            name: two
            zones: {west: {brokers: "%s"}}
            sites: {A: {zone: west, target: 1}, B: {zone: west}}
            links: [[A, B]]
            """
                .formatted(west.url()));
    assertThat(RoostCli.refuse("deploy", westOnly)).contains("no census", "C, D", "--force");
    assertThat(RoostCli.succeed("deploy", westOnly, "--force", "--wait=120").out())
        .contains("1 of 1 robots took");
  }

  private static SwarmWatch watch(Mosquitto... brokers) {
    List<BrokerAddress> addresses =
        Stream.of(brokers).map(broker -> BrokerAddress.parse(broker.url())).toList();
    return SwarmWatch.open("two", addresses, Credentials.ANONYMOUS);
  }
}
