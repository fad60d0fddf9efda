package dev.roost.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.core.Journal;
import dev.roost.core.step.Output;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Alert;
import dev.roost.robot.Robot;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of a robot whose broker limits its subscriptions. */
class RefusedSubscriptionTest {
  private static final String MISSION =
      "{name: s, sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]]}";

  @TempDir private Path folder;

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
