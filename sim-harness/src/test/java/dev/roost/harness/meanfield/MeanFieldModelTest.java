package dev.roost.harness.meanfield;

import static dev.roost.harness.batch.ModelMissions.chain;
import static dev.roost.harness.batch.ModelMissions.oneWay;
import static dev.roost.harness.batch.ModelMissions.paper;
import static dev.roost.harness.batch.ModelMissions.quadratic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.RunException;
import dev.roost.harness.batch.Batch;
import dev.roost.harness.batch.BatchSample;
import dev.roost.harness.batch.ModelMissions;
import dev.roost.harness.batch.StepLaw;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.Law;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanFieldModelTest {
  /** The paper's example at gain × time = 1, 10, … 10,000, by SciPy's LSODA. */
  private static final double[][] PAPER_SHARES = {
    {0.274769317, 0.206330894, 0.089422151, 0.335598812, 0.093878826},
    {0.17030054, 0.247368263, 0.185840885, 0.335001011, 0.061489301},
    {0.122896601, 0.232333182, 0.241790577, 0.358422779, 0.044556861},
    {0.107825904, 0.211932858, 0.248452019, 0.383992583, 0.047796635},
    {0.102513397, 0.203836218, 0.249508559, 0.394850836, 0.049290989}
  };

  private static RunResult solve(Model model, double... times) {
    List<Double> at = DoubleStream.of(times).boxed().toList();
    return model.run(new RunSettings(0, times[times.length - 1], at), RunObserver.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e-3, 1e7})
  void matchesAnIndependentSolutionOfThePapersExample(double gain) {
    Model model = new MeanFieldModel(paper(0).law(quadratic(gain)).build());

    List<double[]> samples =
        solve(model, 1 / gain, 10 / gain, 100 / gain, 1000 / gain, 10_000 / gain).samples();

    for (int i = 0; i < PAPER_SHARES.length; i++) {
      assertThat(samples.get(i)).containsExactly(PAPER_SHARES[i], within(1e-8));
    }
  }

  @Test
  void slidesAlongTheThresholdOfACustomLaw() {
    Mission mission =
        MissionReader.parse(
            """
            sites: {A: {start: 1}, B: {}, C: {target: 1}}
            one_way: [[A, B], [B, C]]
            law: {type: custom, name: weir}
            """,
            "weir",
            warning -> {});
    // A drains into B, which passes on whatever it holds above a tenth.
    Law weir = (edge, view) -> edge == 0 ? 0.1 : view.share(1) > 0.1 ? 2 : 0;

    double[] shares =
        new MeanFieldModel(mission, weir)
            .run(new RunSettings(0, 20, List.of(20.0)), new RunObserver() {})
            .samples()
            .get(0);

    assertThat(shares)
        .containsExactly(new double[] {Math.exp(-2), 0.1, 0.9 - Math.exp(-2)}, within(1e-3));
  }

  @Test
  void lyapunovFunctionNeverRisesOnRandomTwoWayGraphs() {
    double[] times = IntStream.range(0, 60).mapToDouble(i -> 1e-4 * Math.pow(1.25, i)).toArray();
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double cap = seed % 2 == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.05, 2);
      Mission mission =
          ModelMissions.randomTwoWay(random)
              .law(new LawSpec.Quadratic(random.nextDouble(0.1, 50), cap))
              .build();
      double first = lyapunov(mission, mission.startShares());
      double last = first;
      for (double[] shares : solve(new MeanFieldModel(mission), times).samples()) {
        assertThat(lyapunov(mission, shares)).as("seed %d", seed).isLessThanOrEqualTo(last);
        assertThat(DoubleStream.of(shares).sum()).isCloseTo(1, within(1e-9));
        last = lyapunov(mission, shares);
      }
      assertThat(last).as("seed %d", seed).isLessThan(first);
    }
  }

  /** V = ½ (Σ x² / d − 1), in a form that rounding does not swamp. */
  private static double lyapunov(Mission mission, double[] shares) {
    double[] target = mission.targetShares();
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> Math.pow(shares[i] - target[i], 2) / target[i] / 2)
        .sum();
  }

  @Test
  void followsALawThatChangesInTime() {
    double[] times = {0.5, 1, 2, 3.5, 6};

    RunResult result = solve(new MeanFieldModel(oneWay(2, 0).build(), new StepLaw()), times);

    for (int i = 0; i < times.length; i++) {
      assertThat(result.samples().get(i)[0])
          .isCloseTo(Math.exp(-StepLaw.hazard(times[i])), within(1e-8));
    }
  }

  /** At the rate 1, the second departure comes after two exponential waits and one journey. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-7, 0.01, 2})
  void travellersCountAtTheirDestinationAndDecideNothing(double travelSeconds) {
    double[] times = {1, 2, 3, 5, 10};
    Model model = new MeanFieldModel(oneWay(3, travelSeconds).build(), (edge, view) -> 1);

    List<double[]> samples = solve(model, times).samples();

    for (int i = 0; i < times.length; i++) {
      double waited = Math.max(0, times[i] - travelSeconds);
      assertThat(samples.get(i)[0]).isCloseTo(Math.exp(-times[i]), within(1e-7));
      assertThat(samples.get(i)[2]).isCloseTo(1 - Math.exp(-waited) * (1 + waited), within(1e-7));
    }
  }

  /** The first two sites level at once, and then leak as one at half the slow rate. */
  @Test
  void stiffRatesTakeFewSteps() {
    Mission mission = chain(new double[] {1, 0, 0}, new double[] {1, 1, 1}, 0).build();
    double[] rates = {1e8, 1e8, 0.002, 0};
    AtomicLong calls = new AtomicLong();
    Law law =
        (edge, view) -> {
          assertThat(calls.incrementAndGet()).isLessThan(2_000_000);
          return rates[edge];
        };

    double[] shares = solve(new MeanFieldModel(mission, law), 1000).samples().get(0);

    double left = Math.exp(-1);
    assertThat(shares).containsExactly(new double[] {left / 2, left / 2, 1 - left}, within(1e-7));
  }

  @Test
  void noRateMakesARobotMoveMoreOftenThanItsJourneysAllow() {
    Model model = new MeanFieldModel(paper(5).law(quadratic(1e6)).build());

    assertThat(solve(model, 199).moves()).isBetween(100L * 30, 100L * 40);
  }

  @Test
  void settleMakesTheFewestMovesAndEndsEarly() {
    RunResult result =
        new MeanFieldModel(paper(0).build()).run(new RunSettings(0, 1e5), RunObserver.NONE);

    assertThat(result.finalCounts()).containsExactly(10, 20, 25, 40, 5);
    assertThat(result.moves()).isEqualTo(55);
    assertThat(result.settledAtSeconds().orElseThrow()).isLessThan(result.endSeconds());
    assertThat(result.endSeconds()).isLessThan(100);
  }

  @Test
  void settlesWhenLessThanHalfARobotIsOffOrOnItsWay() {
    Model model = new MeanFieldModel(oneWay(2, 7).robots(100).build(), (edge, view) -> 1);

    RunResult result = model.run(new RunSettings(0, 100), RunObserver.NONE);

    double expected = Math.log(200 * (Math.exp(7) - 1));
    assertThat(result.settledAtSeconds().orElseThrow()).isCloseTo(expected, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "true, 1.5", "false, 1.5"})
  void isTheLimitOfTheMarkovChain(boolean settle, double travelSeconds) {
    Mission mission =
        paper(travelSeconds).robots(20_000).law(settle ? LawSpec.DEFAULT : quadratic(10)).build();
    List<Double> times = List.of(0.5, 2.0, 4.0, 8.0);
    Batch batch = new Batch(new RunSettings(1, 8, times), 10);
    Model markov = new MarkovModel(mission);

    List<BatchSample> chain =
        BatchSample.over(
            batch.run(1, () -> false, run -> markov.run(batch.settings(run), RunObserver.NONE)),
            times);
    RunResult limit = new MeanFieldModel(mission).run(batch.settings(0), RunObserver.NONE);

    for (int i = 0; i < times.size(); i++) {
      double[] mean = chain.get(i).mean().stream().mapToDouble(Double::doubleValue).toArray();
      assertThat(limit.samples().get(i)).containsExactly(mean, within(0.004));
    }
  }

  @Test
  void stopsWhenTheObserverSaysSo() {
    RunObserver impatient =
        new RunObserver() {
          @Override
          public boolean progress(double seconds, int[] counts, int[] target, long moves) {
            return false;
          }
        };

    RunResult result =
        new MeanFieldModel(paper(0).law(quadratic(10)).build())
            .run(new RunSettings(0, 1000, List.of(0.0, 1000.0)), impatient);

    assertThat(result.endSeconds()).isStrictlyBetween(0.0, 1000.0);
    assertThat(result.samples()).hasSize(1);
  }

  @Test
  void refusesARateThatIsNoRate() {
    Model model = new MeanFieldModel(oneWay(2, 0).build(), (edge, view) -> Double.NaN);

    assertThatThrownBy(() -> solve(model, 1))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("NaN", "S0 -> S1");
  }
}
