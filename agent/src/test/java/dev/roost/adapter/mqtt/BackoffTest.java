package dev.roost.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BackoffTest {
  private final Backoff backoff = new Backoff();

  @Test
  void absentBrokerIsTriedOftenAndAtScatteredTimes() {
    long[] waits = LongStream.generate(() -> backoff.afterFailure(true)).limit(500).toArray();
    assertThat(LongStream.of(waits).max().orElseThrow()).isLessThanOrEqualTo(1_500);
    assertThat(LongStream.of(waits).distinct().count()).isGreaterThan(100);
  }

  @Test
  void brokerThatKeepsHangingUpIsLeftAloneUntilConnectionLasts() {
    for (int attempt = 0; attempt < 10; attempt++) {
      backoff.afterLoss(10);
    }
    assertThat(backoff.afterLoss(10)).isBetween(4_000L, 8_000L);
    assertThat(backoff.afterLoss(60_000)).isLessThanOrEqualTo(250);
  }
}
