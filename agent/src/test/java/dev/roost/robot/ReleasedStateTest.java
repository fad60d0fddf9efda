package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Signatures;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A robot of release 0.1 took a signed revision, moved, and was paused. Now it is upgraded. */
class ReleasedStateTest {
  private static final Path RELEASE = Checkout.path("compatibility/0.1.0");
  private static final Path KEY = RELEASE.resolve("written/state/operator.pub");
  private static final String STATE = "r%201.state";

  @Test
  void upgradedRobotRemembersItsSiteRevisionAndPause(@TempDir Path directory) throws IOException {
    Files.copy(RELEASE.resolve("written/state").resolve(STATE), directory.resolve(STATE));
    AtomicReference<RobotMemory> inForce = new AtomicReference<>();

    try (Mosquitto broker = Mosquitto.start();
        Robot robot =
            Robot.builder(RELEASE.resolve("given/missions/least.yaml"), "r 1")
                .site("A")
                .brokers(broker.url())
                .operatorKey(KEY)
                .stateDirectory(directory)
                .journal((agent, nowNanos, input, outputs) -> inForce.set(agent.memory()))
                .start()) {
      await().atMost(ChildProcess.PATIENCE).until(() -> inForce.get() != null);
      assertThat(robot.site()).isEqualTo("Halle Süd");
    }

    RobotMemory memory = inForce.get();
    assertThat(memory.revision().getNumber()).isEqualTo(1);
    assertThat(
            MissionReader.parse(memory.revision().getText(), "revision", warning -> {})
                .targetShares())
        .containsExactly(0, 0, 1);
    assertThat(memory.control().getPaused()).isTrue();
    ByteString key = ByteString.copyFrom(CredentialFiles.publicKey(KEY, "Ed25519").getEncoded());
    assertThat(Signatures.verify("swarm", memory.revision(), key)).isTrue();
    assertThat(Signatures.verify("swarm", memory.control(), key)).isTrue();
    assertThat(directory.toFile().list()).containsExactly(STATE);
  }
}
