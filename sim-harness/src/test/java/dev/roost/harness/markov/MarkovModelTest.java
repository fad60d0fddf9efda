package dev.roost.harness.markov;

import static dev.roost.harness.batch.ModelMissions.oneWay;
import static dev.roost.harness.batch.ModelMissions.paper;
import static dev.roost.harness.batch.ModelMissions.quadratic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.RunException;
import dev.roost.core.plan.EdgeFlow;
import dev.roost.harness.batch.Batch;
import dev.roost.harness.batch.BatchSample;
import dev.roost.harness.batch.ModelMissions;
import dev.roost.harness.batch.StepLaw;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovModelTest {
  /** The paper's example with 20 robots at 0.1, 1 and 5 s, by the generator's exponential. */
  private static final double[][] EXACT_MEAN = {
    {0.2608721, 0.2155372, 0.0961352, 0.3366301, 0.0908255},
    {0.1458087, 0.2326529, 0.2211617, 0.3574221, 0.0429546},
    {0.1083121, 0.2080724, 0.2506149, 0.3914793, 0.0415213}
  };

  private static final double[][] EXACT_DEVIATION = {
    {0.0519541, 0.0584881, 0.0463674, 0.0438382, 0.0261742},
    {0.0483222, 0.0555033, 0.0558879, 0.0557196, 0.0332867},
    {0.0349884, 0.0379046, 0.0380023, 0.040422, 0.0268901}
  };

  private static List<RunResult> runs(Model model, int count, Double... times) {
    Batch batch = new Batch(new RunSettings(1, 1e6, List.of(times)), count);
    return batch.run(2, () -> false, run -> model.run(batch.settings(run), RunObserver.NONE));
  }

  @Test
  void matchesTheExactChainOfTwentyRobots() {
    Model model = new MarkovModel(paper(0).robots(20).law(quadratic(10)).build());

    List<RunResult> runs = runs(model, 40_000, 0.1, 1.0, 5.0);

    List<BatchSample> samples = BatchSample.over(runs, List.of(0.1, 1.0, 5.0));
    for (int time = 0; time < EXACT_MEAN.length; time++) {
      for (int site = 0; site < 5; site++) {
        double deviation = EXACT_DEVIATION[time][site];
        double fourErrors = 4 * deviation / Math.sqrt(runs.size());
        assertThat(samples.get(time).mean().get(site))
            .isCloseTo(EXACT_MEAN[time][site], within(fourErrors));
        assertThat(samples.get(time).deviation().get(site))
            .isCloseTo(deviation, within(fourErrors));
      }
    }
    assertMean(runs, RunResult::moves, 85.8597);
    assertMean(runs, run -> run.settledAtSeconds().orElseThrow(), 7.4698);
    assertThat(runs).allMatch(run -> run.finalCounts().equals(List.of(2, 4, 5, 8, 1)));
  }

  private static void assertMean(
      List<RunResult> runs, ToDoubleFunction<RunResult> figure, double expected) {
    var statistics = new DescriptiveStatistics(runs.stream().mapToDouble(figure).toArray());
    double fourErrors = 4 * statistics.getStandardDeviation() / Math.sqrt(runs.size());
    assertThat(statistics.getMean()).isCloseTo(expected, within(fourErrors));
  }

  @Test
  void waitingTimeFollowsARateThatChangesInTime() {
    List<RunResult> runs =
        runs(new MarkovModel(oneWay(2, 0).robots(1).build(), new StepLaw()), 5000);

    assertThat(fit(runs, t -> 1 - Math.exp(-StepLaw.hazard(t)))).isGreaterThan(0.01);
    assertThat(fit(runs, t -> 1 - Math.exp(-1.1 * StepLaw.hazard(t)))).isLessThan(1e-4);
  }

  /** Two robots leave at the rate 1 in all, and the last at 1/4: their waits add up. */
  @Test
  void waitingTimeFollowsARateThatChangesWithTheCounts() {
    Law law = (edge, view) -> view.share(0) / 2;

    List<RunResult> runs = runs(new MarkovModel(oneWay(2, 0).robots(2).build(), law), 5000);

    assertThat(fit(runs, t -> 1 - (4 * Math.exp(-t / 4) - Math.exp(-t)) / 3)).isGreaterThan(0.01);
  }

  @Test
  void travellerDecidesNothingAndSettlesOnlyOnArrival() {
    Model model = new MarkovModel(oneWay(3, 10).robots(1).build(), (edge, view) -> 1);

    List<RunResult> runs = runs(model, 5000, 2.0, 9.9);

    assertThat(runs).allMatch(run -> run.samples().get(1)[2] == 0);
    assertMean(runs, run -> run.samples().get(0)[1], 1 - Math.exp(-2));
    assertThat(fit(runs, t -> 1 - Math.exp(20 - t) * (t - 19))).isGreaterThan(0.01);
  }

  /** The p-value that the settling times have this distribution. */
  private static double fit(List<RunResult> runs, DoubleUnaryOperator distribution) {
    double[] quantiles =
        runs.stream()
            .mapToDouble(run -> run.settledAtSeconds().orElseThrow())
            .map(distribution)
            .toArray();
    return new KolmogorovSmirnovTest()
        .kolmogorovSmirnovTest(new UniformRealDistribution(), quantiles);
  }

  @Test
  void settleMakesExactlyTheFewestMovesOnRandomGraphs() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int robots = random.nextInt(1, 300);
      Mission mission = ModelMissions.randomTwoWay(random).robots(robots).build();

      RunResult run = new MarkovModel(mission).run(new RunSettings(seed, 1e4), RunObserver.NONE);

      assertThat(run.settledAtSeconds()).as("seed %d", seed).hasValue(run.endSeconds());
      assertThat(
              EdgeFlow.fewestMovesBetween(
                  mission.graph(), mission.startCounts(robots), mission.targetCounts(robots)))
          .hasValue(run.moves());
    }
  }

  /** A lambda claims the widest reach, so more of its rates are worked out anew. */
  @Test
  void skippingRatesOutOfReachChangesNothing() {
    for (int seed = 0; seed < 30; seed++) {
      Mission mission =
          ModelMissions.randomTwoWay(new SplittableRandom(seed)).law(quadratic(5)).build();
      Law law = Laws.of(mission);
      Law wide = (edge, view) -> 1.0 * law.rate(edge, view);
      RunSettings settings = new RunSettings(seed, 20, List.of(1.0));

      assertThat(new MarkovModel(mission, law).run(settings, RunObserver.NONE))
          .usingRecursiveComparison()
          .isEqualTo(new MarkovModel(mission, wide).run(settings, RunObserver.NONE));
    }
  }

  @Test
  void rateFollowsANeighbourThatIsNotOnItsEdge() {
    Mission mission =
        ModelMissions.chain(new double[] {1, 0, 1, 0}, new double[] {0, 1, 0, 1}, 0)
            .robots(2)
            .build();
    // The edges are 0→1, 1→0, 1→2, 2→1, 2→3 and 3→2. Site 2 sends on only once site 1 holds a
    // robot.
    Law law = (edge, view) -> edge == 0 || (edge == 4 && view.share(1) > 0) ? 1 : 0;

    assertThat(runs(new MarkovModel(mission, law), 20))
        .allMatch(run -> run.moves() == 2 && run.settledAtSeconds().isPresent());
  }

  @Test
  void namedRobotsTellAConsistentStoryOfTheSameRun() {
    MarkovModel model = new MarkovModel(paper(0.3).law(quadratic(10)).build());
    RunSettings settings = new RunSettings(3, 1e6, List.of(2.0));
    MoveRecorder recorder = new MoveRecorder();

    RunResult named = model.namingRobots().run(settings, recorder);

    assertThat(named).usingRecursiveComparison().isEqualTo(model.run(settings, RunObserver.NONE));
    assertThat(recorder.moves).isEqualTo(named.moves());
    int[] counts = new int[5];
    recorder.standing.values().forEach(site -> counts[site]++);
    assertThat(Arrays.stream(counts).boxed().toList()).isEqualTo(named.finalCounts());
  }

  private static final class MoveRecorder implements RunObserver {
    final Map<String, Integer> standing = new HashMap<>();
    final Map<String, Double> dueSeconds = new HashMap<>();
    long moves;

    @Override
    public void placed(double seconds, String robot, int site) {
      assertThat(standing.put(robot, site)).isNull();
    }

    @Override
    public void departed(double seconds, String robot, int from, int to) {
      assertThat(standing.remove(robot)).isEqualTo(from);
      dueSeconds.put(robot, seconds + 0.3);
      moves++;
    }

    @Override
    public void arrived(double seconds, String robot, int site) {
      assertThat(dueSeconds.remove(robot)).isEqualTo(seconds);
      standing.put(robot, site);
    }
  }

  @Test
  void runEndsAtItsLimitButNotBeforeItsLastSample() {
    Model model = new MarkovModel(paper(0).robots(1000).law(quadratic(10)).build());

    RunResult run = model.run(new RunSettings(1, 2, List.of(0.0, 5.0)), RunObserver.NONE);

    assertThat(run.endSeconds()).isEqualTo(5);
    assertThat(run.settledAtSeconds()).isEmpty();
    assertThat(run.samples())
        .hasSize(2)
        .first()
        .isEqualTo(new double[] {0.4, 0.1, 0.05, 0.35, 0.1});
  }

  @Test
  void lawMayDivideByTheShareOfItsOwnSite() {
    Law law = (edge, view) -> 1 / view.share(edge);

    assertThat(runs(new MarkovModel(oneWay(3, 0).build(), law), 1).get(0).finalCounts())
        .containsExactly(0, 0, 100);
  }

  @Test
  void singleSiteIsSettledFromTheStart() {
    RunResult run = runs(new MarkovModel(oneWay(1, 0).build()), 1).get(0);

    assertThat(run.settledAtSeconds()).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
  void refusesARateThatIsNoRate(double rate) {
    Model model = new MarkovModel(oneWay(2, 0).build(), (edge, view) -> rate);

    assertThatThrownBy(() -> runs(model, 1))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll(Double.toString(rate), "S0 -> S1");
  }
}
