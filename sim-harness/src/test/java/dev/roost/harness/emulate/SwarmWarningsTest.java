package dev.roost.harness.emulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.emulate.TrafficMeter.Window;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwarmWarningsTest {
  private final List<String> told = new ArrayList<>();
  private final SwarmWarnings warnings =
      new SwarmWarnings(new UserMessages(status -> {}, told::add));

  @Test
  void lateMessagesAreReportedAtOnceAndThenSeldom() {
    warnings.review(2, new Window(0.02, 0), 0);
    assertThat(told).isEmpty();

    for (int seconds = 4; seconds <= 30; seconds += 2) {
      warnings.review(seconds, new Window(3, 0), 0);
    }
    assertThat(told).hasSize(2).allMatch(warning -> warning.startsWith("overload"));
  }

  @Test
  void droppedMessagesAndLostConnectionsAreEachReported() {
    warnings.review(2, new Window(0, 17), 4);

    assertThat(told)
        .satisfiesExactly(
            dropped -> assertThat(dropped).contains("dropped 17 messages"),
            lost -> assertThat(lost).contains("4 robots have no connection"));
  }
}
