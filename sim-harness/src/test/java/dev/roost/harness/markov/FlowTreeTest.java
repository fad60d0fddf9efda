package dev.roost.harness.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowTreeTest {
  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 64, 65, 700})
  void picksInProportionAfterScatteredChanges(int edges) {
    SplittableRandom random = new SplittableRandom(edges);
    FlowTree tree = new FlowTree(edges);
    double[] flows = new double[edges];
    for (int change = 0; change < 2000; change++) {
      int[] changed = random.ints(5, 0, edges).sorted().distinct().toArray();
      for (int edge : changed) {
        flows[edge] = random.nextInt(4) * (change < 100 ? 1e15 : 0.1);
        tree.set(edge, flows[edge]);
      }
      tree.mend(changed);
    }
    long[] picks = new long[edges];
    for (int i = 0; i < 100_000; i++) {
      picks[tree.pick(random)]++;
    }

    assertThat(tree.total()).isCloseTo(Arrays.stream(flows).sum(), within(1e-9));
    int[] flowing = IntStream.range(0, edges).filter(edge -> flows[edge] > 0).toArray();
    long[] observed = Arrays.stream(flowing).mapToLong(edge -> picks[edge]).toArray();
    double[] expected = Arrays.stream(flowing).mapToDouble(edge -> flows[edge]).toArray();
    assertThat(Arrays.stream(observed).sum()).isEqualTo(100_000);
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
  }
}
