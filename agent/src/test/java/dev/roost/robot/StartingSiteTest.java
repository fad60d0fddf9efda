package dev.roost.robot;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.Mosquitto;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class StartingSiteTest {
  private static final Mission OLD = parse("{name: s, sites: {A: {target: 1}}}");
  private static final Mission NEW =
      parse("{name: s, sites: {A: {}, B: {target: 1}}, links: [[A, B]]}");

  @Test
  @SuppressWarnings("try") // The robot only has to count.
  void aCensusVouchesForASiteWhereNoBrokerHoldsTheRevision() {
    try (Mosquitto broker = Mosquitto.start();
        Robot counter = Robot.builder(NEW, "r1").site("B").brokers(broker.url()).start()) {
      ConnectionSettings connection =
          new ConnectionSettings(
              List.of(BrokerAddress.parse(broker.url())), false, Credentials.ANONYMOUS);

      await()
          .atMost(PATIENCE)
          .ignoreException(InputException.class)
          .untilAsserted(() -> StartingSite.check("B", OLD, connection));
      assertThatThrownBy(() -> StartingSite.check("C", OLD, connection))
          .hasMessageContaining("unknown site 'C'");
    }
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }
}
