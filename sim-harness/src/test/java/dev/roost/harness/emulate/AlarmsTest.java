package dev.roost.harness.emulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.emulate.TrafficMeter.Window;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlarmsTest {
  private final List<String> warnings = new ArrayList<>();
  private final Alarms alarms = new Alarms(new Notices(status -> {}, warnings::add));

  @Test
  void lateMessagesAreReportedAtOnceAndThenSeldom() {
    alarms.review(2, new Window(0.02, 0), 0);
    assertThat(warnings).isEmpty();

    for (int seconds = 4; seconds <= 30; seconds += 2) {
      alarms.review(seconds, new Window(3, 0), 0);
    }
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("overload"));
  }

  @Test
  void droppedMessagesAndLostConnectionsAreEachReported() {
    alarms.review(2, new Window(0, 17), 4);

    assertThat(warnings)
        .satisfiesExactly(
            dropped -> assertThat(dropped).contains("dropped 17 messages"),
            lost -> assertThat(lost).contains("4 robots have no connection"));
  }
}
