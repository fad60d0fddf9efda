package dev.roost.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ApportionmentTest {
  @Test
  void givesWholeSharesExactly() {
    assertThat(Apportionment.of(new double[] {0.1, 0.2, 0.25, 0.4, 0.05}, 100))
        .containsExactly(10, 20, 25, 40, 5);
  }

  @Test
  void matchesHandingOutOneRobotAtATimeByOddDivisors() {
    double[] weights =
        new SplittableRandom(1).doubles(12, -0.3, 1).map(w -> Math.max(0, w)).toArray();
    int[] expected = new int[weights.length];
    for (int total = 0; total < 500; total++) {
      assertThat(Apportionment.of(weights, total)).isEqualTo(expected);
      int best = 0;
      for (int site = 1; site < weights.length; site++) {
        if (weights[site] / (2 * expected[site] + 1) > weights[best] / (2 * expected[best] + 1)) {
          best = site;
        }
      }
      expected[best]++;
    }
  }
}
