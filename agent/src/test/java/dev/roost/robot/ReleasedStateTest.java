package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import dev.roost.adapter.mqtt.CredentialFiles;
import dev.roost.core.Journal;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Signatures;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Robots of earlier releases saved their state, and now they are upgraded. */
class ReleasedStateTest {
  private static final String STATE = "r%201.state";
  private static final Path LEDGERS = Checkout.path("compatibility/0.2.0/written/ledger");

  /**
   * It took a signed revision, moved, and was paused. Release 0.2 numbers revisions by the clock.
   */
  @ParameterizedTest
  @CsvSource({"0.1.0, 1", "0.2.0, 1798149346"})
  void upgradedRobotRemembersItsSiteRevisionAndPause(
      String version, long revision, @TempDir Path directory) throws IOException {
    Path release = Checkout.path("compatibility/" + version);
    Path keyFile = release.resolve("written/state/operator.pub");
    Files.copy(release.resolve("written/state").resolve(STATE), directory.resolve(STATE));
    AtomicReference<RobotMemory> inForce = new AtomicReference<>();

    try (Mosquitto broker = Mosquitto.start();
        Robot robot =
            Robot.builder(release.resolve("given/missions/least.yaml"), "r 1")
                .site("A")
                .brokers(broker.url())
                .operatorKey(keyFile)
                .stateDirectory(directory)
                .journal((agent, nowNanos, input, outputs) -> inForce.set(agent.memory()))
                .start()) {
      await().atMost(ChildProcess.PATIENCE).until(() -> inForce.get() != null);
      assertThat(robot.site()).isEqualTo("Halle Süd");
    }

    RobotMemory memory = inForce.get();
    assertThat(memory.revision().getNumber()).isEqualTo(revision);
    assertThat(
            MissionReader.parse(memory.revision().getText(), "revision", warning -> {})
                .targetShares())
        .containsExactly(0, 0, 1);
    assertThat(memory.control().getPaused()).isTrue();
    ByteString key =
        ByteString.copyFrom(CredentialFiles.publicKey(keyFile, "Ed25519").getEncoded());
    assertThat(Signatures.verify("swarm", memory.revision(), key)).isTrue();
    assertThat(Signatures.verify("swarm", memory.control(), key)).isTrue();
    assertThat(directory.toFile().list()).containsExactly(STATE);
  }

  /** Two robots of 0.2 shared a door, and came to rest on either side of it. */
  @Test
  void upgradedRobotsGoOnWithTheirLedger(@TempDir Path directory) throws IOException {
    Mission door =
        MissionReader.read(
            Checkout.path("compatibility/0.2.0/given/missions/door.yaml"), warning -> {});
    Map<String, Ledger> opened = new ConcurrentHashMap<>();
    Map<String, Ledger> latest = new ConcurrentHashMap<>();
    Set<String> sites = ConcurrentHashMap.newKeySet();
    List<Robot> robots = new ArrayList<>();

    try (Mosquitto broker = Mosquitto.start()) {
      try {
        for (String id : List.of("r1", "r2")) {
          Files.copy(LEDGERS.resolve(id + ".state"), directory.resolve(id + ".state"));
          Journal journal =
              (agent, nowNanos, input, outputs) -> {
                opened.putIfAbsent(id, agent.setup().memory().ledger());
                sites.add(agent.setup().memory().site());
                latest.put(id, agent.memory().ledger());
              };
          robots.add(
              Robot.builder(door.withTarget(0, 1), id)
                  .site("A")
                  .brokers(broker.url())
                  .stateDirectory(directory)
                  .journal(journal)
                  .start());
        }
        await()
            .atMost(ChildProcess.PATIENCE)
            .until(
                () ->
                    robots.stream().allMatch(robot -> robot.site().equals("B"))
                        && latest.size() == 2);
      } finally {
        robots.forEach(Robot::close);
      }
    }

    assertThat(sites).containsExactlyInAnyOrder("A", "B");
    for (String id : List.of("r1", "r2")) {
      Ledger saved = ledgerIn(LEDGERS.resolve(id + ".state"));
      assertThat(saved.getHoldingsList())
          .extracting(Holding::getRobot)
          .containsExactlyInAnyOrder("r1", "r2");
      assertThat(opened.get(id)).isEqualTo(saved);
      assertThat(latest.get(id).getVersion().getFounder())
          .isEqualTo(saved.getVersion().getFounder());
    }
  }

  /** By the layout of 0.2: the magic, a version, five fields with their lengths, and the ledger. */
  private static Ledger ledgerIn(Path state) throws IOException {
    CodedInputStream in = CodedInputStream.newInstance(Files.readAllBytes(state));
    in.skipRawBytes("ROOSTMEM".length());
    in.readUInt32();
    for (int field = 0; field < 5; field++) {
      in.readBytes();
    }
    return Ledger.parseFrom(in.readBytes());
  }
}
