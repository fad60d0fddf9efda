package dev.roost.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReadingsTest {
  @Test
  void aLongRunIsThinnedEvenlyAndKeepsItsLastValue() {
    Readings<Integer> readings = new Readings<>(-1);
    for (int second = 0; second <= 200_000; second++) {
      readings.note(second, "r1", second);
      readings.note(second, "r2", 7);
    }

    assertThat(readings.of("r2")).containsExactly(new Readings.Change<>(0, 7));
    assertThat(readings.of("r1"))
        .hasSizeBetween(Readings.MAX_CHANGES / 2, Readings.MAX_CHANGES)
        .endsWith(new Readings.Change<>(200_000, 200_000));
    assertThat(readings.of("r1").get(0).seconds()).isLessThan(readings.sliceSeconds());
  }
}
