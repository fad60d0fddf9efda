package dev.roost.console.operate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.Operator;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SwarmWatch;
import dev.roost.proto.Holding;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A robot dies in a place that holds one, before the operator's commands begin to listen. */
@Execution(ExecutionMode.CONCURRENT)
class DeadInTheDoorTest {
  private final List<Robot> robots = new ArrayList<>();
  @TempDir private Path folder;

  @AfterEach
  void stop() {
    robots.forEach(Robot::kill);
  }

  @Test
  void statusLeadsWithItAndOnlyItsOwnIdReleasesIt() {
    Path file =
        TwoSiteMission.write(
            folder,
            """
            name: door
            missing_after: 5
            sites: {A: {target: 2}, Door: {target: 1, capacity: 1}}
            links: [[A, Door]]
            """);
    Mission mission = MissionReader.read(file, warning -> {});
    try (Mosquitto broker = Mosquitto.start();
        SwarmWatch watch =
            SwarmWatch.open(
                "door", List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS)) {
      // The others elect the keeper, and the pause keeps them out of the door meanwhile.
      Operator operator = new Operator(watch, Optional.empty());
      operator.pause();
      Robot r1 = start(file, "r1", "A", broker);
      Robot r2 = start(file, "r2", "A", broker);
      await().atMost(PATIENCE).until(() -> watch.state().ledger().keeperHeard());
      Robot victim = start(file, "rover3", "Door", broker);
      await().atMost(PATIENCE).until(() -> watch.state().swarmSize() == 3);
      operator.release();
      victim.kill();
      await()
          .atMost(PATIENCE)
          .until(() -> watch.state().ledger().silent().stream().anyMatch(Holding::getLost));
      assertThat(SilentHolder.all(watch.state(), mission))
          .singleElement()
          .returns("rover3", SilentHolder::id)
          .returns(List.of("Door"), SilentHolder::holds);

      String status = RoostCli.succeed("status", file, "--broker", broker.url()).out();
      assertThat(status.lines().findFirst().orElseThrow()).contains(" is silent");
      assertThat(status).contains("roost release --broker=" + broker.url(), " --gone ");

      RoostCli mistyped =
          RoostCli.run("release", file, "rovre3", "--gone", "--broker", broker.url());
      assertThat(mistyped.status()).isNotZero();
      assertThat(mistyped.err()).contains("'rovre3'");
      assertThat(mistyped.out()).isEmpty();

      assertThat(
              RoostCli.succeed("release", file, "rover3", "--gone", "--broker", broker.url()).out())
          .contains("its places are free");
      await().atMost(PATIENCE).until(() -> r1.site().equals("Door") || r2.site().equals("Door"));
      assertThat(watch.state().robots()).extracting(RobotState::id).containsExactly("r1", "r2");
    }
  }

  private Robot start(Path file, String id, String site, Mosquitto broker) {
    Robot robot =
        Robot.builder(file, id).site(site).brokers(broker.url()).seed(id.hashCode()).start();
    robots.add(robot);
    return robot;
  }
}
