package dev.roost.console.operate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.core.wire.Wire;
import dev.roost.proto.Presence;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The operator's commands, while one robot announces itself as release 0.1 does. */
class HalfUpgradedFleetTest {
  private final Mosquitto broker = Mosquitto.start();
  private final ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor();
  private final AtomicLong sequence = new AtomicLong();
  private MqttClient oldRobot;

  @TempDir private Path folder;

  @BeforeEach
  void startTheOldRobot() throws MqttException {
    oldRobot =
        new MqttClient("tcp://127.0.0.1:" + broker.port(), "veteran", new MemoryPersistence());
    oldRobot.connect();
    var unused = heartbeat.scheduleAtFixedRate(this::announce, 0, 200, TimeUnit.MILLISECONDS);
  }

  @AfterEach
  void stop() throws MqttException {
    heartbeat.shutdownNow();
    oldRobot.disconnect();
    oldRobot.close();
    broker.close();
  }

  @Test
  void statusShowsWhichRobotsRunWhichVersion() {
    Path mission = TwoSiteMission.mission(folder, 2, 0);
    try (Robot robot = Robot.builder(mission, "new").site("A").brokers(broker.url()).start()) {
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(RoostCli.succeed("status", mission, "--broker", broker.url()).out())
                      .contains("version 0.1.0: veteran")
                      .containsPattern("version (?!0\\.1\\.0)\\S+: new"));
      assertThat(robot.site()).isEqualTo("A");
    }
  }

  @Test
  void deployNamesTheRobotThatCouldNotReadTheMission() {
    Path newer =
        TwoSiteMission.write(
            folder,
            """
            name: pair
            sites: {A: {target: 1}, gate: {waypoint: true}, B: {}}
            links: [[A, gate], [gate, B]]
            """);

    assertThat(RoostCli.refuse("deploy", newer, "--broker", broker.url()))
        .contains("waypoint", "Roost 0.1.0 on 'veteran' cannot read");
  }

  @Test
  void aClosureIsRefusedSinceTheOldRobotCouldNotReadIt() {
    assertThat(
            RoostCli.refuse(
                "close", TwoSiteMission.mission(folder, 1, 1), "B", "--broker", broker.url()))
        .contains("closures or recalls", "Roost 0.1.0 on 'veteran' cannot read");
  }

  private void announce() {
    Presence presence =
        Presence.newBuilder()
            .setSite("A")
            .setBoot(1)
            .setSession(1)
            .setSequence(sequence.incrementAndGet())
            .build();
    try {
      oldRobot.publish(
          "roost/pair/presence/A/veteran", Wire.wrap(presence).toByteArray(), 0, false);
    } catch (MqttException e) {
      throw new IllegalStateException(e);
    }
  }
}
