package dev.roost.core.census;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.context.LinkQuality;
import dev.roost.core.time.Timing;
import org.junit.jupiter.api.Test;

class SizeEstimatorTest {
  private final LinkQuality link = new FixedContext().link();
  private final SwarmTable table = new SwarmTable(0, 2);
  private final SizeEstimator size = new SizeEstimator(table);
  private long now;
  private long version;

  @Test
  void isUnknownUntilEverySiteIsCountedAndTheCountsHaveStoodForFourLags() {
    count(0, 7);
    pass(5);
    assertThat(size.estimate()).isZero();

    count(1, 3);
    pass(1.1);
    assertThat(size.estimate()).isZero();
    pass(0.2);
    assertThat(size.estimate()).isEqualTo(10);
  }

  @Test
  void aHalfHeardMoveDoesNotChangeIt() {
    formSwarmOfTen();
    count(0, 6);
    pass(1);
    assertThat(size.sumIsInconsistent(now, link)).isTrue();

    count(1, 4);
    assertThat(size.sumIsInconsistent(now, link)).isFalse();
    assertThat(size.isQuiet(now, link)).isFalse();
    pass(2);
    assertThat(size.isQuiet(now, link)).isTrue();
    assertThat(size.estimate()).isEqualTo(10);
  }

  @Test
  void aLastingChangeIsBelievedTwoSecondsLaterThanTheFirstSum() {
    formSwarmOfTen();
    count(0, 6);
    pass(3.1);
    assertThat(size.estimate()).isEqualTo(10);
    pass(0.2);
    assertThat(size.estimate()).isEqualTo(9);
  }

  @Test
  void aSwarmThatNeverRestsIsSizedByItsMean() {
    formSwarmOfTen();
    for (int second = 0; second < 45; second++) {
      count(0, second % 2 == 0 ? 11 : 13);
      pass(1);
    }
    assertThat(size.estimate()).isEqualTo(15);
  }

  @Test
  void aNewCounterStartsFromTheFirstSizeThatItHears() {
    size.inherit(40);
    size.inherit(50);
    assertThat(size.estimate()).isEqualTo(40);
  }

  private void formSwarmOfTen() {
    count(0, 7);
    count(1, 3);
    pass(5);
  }

  private void count(int site, int robots) {
    table.put(now, site, ++version, robots, true);
    size.update(now, link);
  }

  private void pass(double seconds) {
    now += Timing.nanos(seconds);
    size.update(now, link);
  }
}
