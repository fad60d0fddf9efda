package dev.roost.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class SettleCaseTest {
  /** Every run must keep what is promised only of the median, so a few seeds are enough. */
  @ParameterizedTest
  @FieldSource("dev.roost.harness.stress.SettleCase#ALL")
  void settlesInTimeWithLittleWaste(SettleCase each) {
    List<SettleCase.Outcome> outcomes =
        LongStream.rangeClosed(1, 5).parallel().mapToObj(each::run).toList();
    assertThat(outcomes)
        .allSatisfy(
            outcome -> {
              assertThat(outcome.waste()).isBetween(1.0, each.mostWaste());
              assertThat(outcome.seconds()).isLessThan(each.mostSeconds());
            });
  }
}
