package dev.roost.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeHistogramTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "999999, 0.000999",
    "1000000, 0.001",
    "20000000, 0.02",
    "1239000000, 1.23",
    "600000000000, 600"
  })
  void keepsThreeDigits(long nanos, double seconds) {
    AgeHistogram ages = new AgeHistogram();
    ages.add(0);
    ages.add(nanos);
    ages.add(Long.MAX_VALUE);
    assertThat(ages.quantileSeconds(0.5)).isEqualTo(seconds);
  }
}
