package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Robots on brokers that are not set up as Roost would. */
@Execution(ExecutionMode.CONCURRENT)
class OtherBrokersTest {
  private static final String MISSION =
      "{name: s, sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]]}";

  @TempDir private Path folder;

  @Test
  void aNameWhoseSecondAddressHasTheBrokerConnects() throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.2 hub\n127.0.0.1 hub\n");
    Path mission = Files.writeString(folder.resolve("mission.yaml"), MISSION);
    try (Mosquitto broker = Mosquitto.start()) {
      ProcessBuilder command =
          ChildProcess.java(
              AgentCommand.class.getName(),
              mission,
              "--id=r1",
              "--site=A",
              "--broker=hub:" + broker.port());
      command.command().add(1, "-Djdk.net.hosts.file=" + hosts);
      try (ChildProcess agent = ChildProcess.start(command)) {
        agent.awaitOutput("connected to mqtt://hub");
        assertThat(agent.stderr()).doesNotContain("cannot be reached");
      }
    }
  }
}
