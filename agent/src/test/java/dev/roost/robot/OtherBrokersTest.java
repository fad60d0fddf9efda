package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.adapter.operator.RobotState;
import dev.roost.adapter.operator.SwarmState;
import dev.roost.adapter.operator.SwarmWatch;
import dev.roost.core.Journal;
import dev.roost.core.Output;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Alert;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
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

  @Test
  void aRefusedSubscriptionRaisesAnAlertAndNoSiteIsReportedEmpty() {
    Mission mission = MissionReader.parse(MISSION, "test", warning -> {});
    List<String> details = new CopyOnWriteArrayList<>();
    Journal alerts =
        (agent, nowNanos, input, outputs) -> {
          for (Output output : outputs) {
            if (output instanceof Output.Alerted raised && raised.raised()) {
              details.add(raised.detail());
            }
          }
        };
    try (Mosquitto broker = Mosquitto.refusing("roost/s/presence/A/+", folder);
        SwarmWatch watch =
            SwarmWatch.open(
                "s", List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS);
        Robot robot =
            Robot.builder(mission, "r1").site("A").brokers(broker.url()).journal(alerts).start()) {
      Predicate<SwarmState> alerted =
          state ->
              state.present().stream()
                  .map(RobotState::presence)
                  .anyMatch(
                      presence ->
                          presence.getAlertsList().contains(Alert.ALERT_SUBSCRIPTION_REFUSED)
                              && presence.getUptimeMs() > 6000);

      SwarmState state = watch.await(alerted, ChildProcess.PATIENCE);

      assertThat(state).matches(alerted);
      assertThat(state.sites()).doesNotContainKey("A");
      assertThat(robot.site()).isEqualTo("A");
      assertThat(details.get(0)).contains("refused a subscription to roost/s/presence/A/+");
    }
  }
}
