package dev.roost.core.intent.law;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.context.SeededRandom;
import dev.roost.core.time.Timing;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class PoissonClockTest {
  private final PoissonClock clock = new PoissonClock(new SeededRandom(1)::uniform);

  /** The rate is 2 for 0.2 s, 0 for 0.5 s, 0.5 for 1 s, and then 4. */
  @Test
  void waitsFollowTheIntegralOfAChangingRate() {
    double[] chances =
        DoubleStream.generate(this::waitSeconds)
            .limit(20_000)
            .map(t -> 1 - Math.exp(-integral(t)))
            .toArray();
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovTest(new UniformRealDistribution(), chances))
        .isGreaterThan(0.05);
  }

  @Test
  void aRingThatCouldNotBeActedOnIsNotSavedUp() {
    clock.setRate(0, 1);
    clock.setRate(1000 * SECOND, 0);
    clock.setRate(2000 * SECOND, 1);
    assertThat(clock.ringsAt()).isGreaterThan(2000 * SECOND);
  }

  private double waitSeconds() {
    long[] changes = {0, 200 * MILLISECOND, 700 * MILLISECOND, 1700 * MILLISECOND};
    double[] rates = {2, 0, 0.5, 4};
    clock.rewind();
    for (int i = 0; i < changes.length && clock.ringsAt() > changes[i]; i++) {
      clock.setRate(changes[i], rates[i]);
    }
    return Timing.seconds(clock.ringsAt());
  }

  private static double integral(double t) {
    return 2 * Math.min(t, 0.2)
        + 0.5 * Math.max(0, Math.min(t, 1.7) - 0.7)
        + 4 * Math.max(0, t - 1.7);
  }
}
