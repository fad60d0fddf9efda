package dev.roost.harness.emulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.harness.run.RunResult.Traffic;
import dev.roost.proto.Census;
import dev.roost.proto.Envelope;
import org.junit.jupiter.api.Test;

class TrafficMeterTest {
  private static final long MILLISECOND = 1_000_000;

  @Test
  void timesEachDeliveryFromItsOwnPublication() {
    TrafficMeter meter = new TrafficMeter();
    Topic topic = Topic.census("A", "r1");
    for (int version = 1; version <= 100; version++) {
      meter.published(topic, census(version), version * MILLISECOND);
    }
    // Version n arrives n milliseconds old. Another process's census is counted but has no age.
    for (int version = 1; version <= 100; version++) {
      meter.received(topic, census(version), 2L * version * MILLISECOND);
      meter.received(Topic.census("A", "stranger"), census(version), 9000 * MILLISECOND);
    }

    Traffic traffic = meter.total(50);
    assertThat(traffic.deliveriesPerRobotSecond()).isEqualTo(4);
    assertThat(traffic.medianAgeSeconds()).isCloseTo(0.050, withinPercentage(1));
    assertThat(traffic.worstAgeSeconds()).isCloseTo(0.099, withinPercentage(1));
  }

  private static Envelope census(int version) {
    return Wire.wrap(Census.newBuilder().setVersion(version).build());
  }
}
