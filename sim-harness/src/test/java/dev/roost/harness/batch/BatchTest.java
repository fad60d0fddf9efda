package dev.roost.harness.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.RunException;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  private final Model model = new MarkovModel(ModelMissions.paper(0.5).build());
  private final Batch batch = new Batch(new RunSettings(7, 100, List.of(1.0)), 50);

  private RunResult run(int index) {
    return model.run(batch.settings(index), RunObserver.NONE);
  }

  @Test
  void resultsDoNotDependOnTheNumberOfThreads() {
    List<RunResult> alone = batch.run(1, () -> false, this::run);

    assertThat(alone).extracting(RunResult::settledAtSeconds).hasSize(50).doesNotHaveDuplicates();
    assertThat(batch.run(7, () -> false, this::run)).usingRecursiveComparison().isEqualTo(alone);
  }

  @Test
  void firstRunKeepsTheSeedAndNeighbouringBatchesShareNoRun() {
    Batch neighbour = new Batch(new RunSettings(8, 100), 50);

    assertThat(batch.settings(0).seed()).isEqualTo(7);
    assertThat(seeds(batch)).doesNotContainAnyElementsOf(seeds(neighbour));
  }

  private static List<Long> seeds(Batch batch) {
    return IntStream.range(0, batch.size()).mapToObj(run -> batch.settings(run).seed()).toList();
  }

  @Test
  void stoppedBatchStillHasItsFirstRun() {
    assertThat(batch.run(4, () -> true, this::run)).hasSize(1);
  }

  @Test
  void failureOfOneRunReachesTheCaller() {
    RunException failure = new RunException("broken");

    assertThatThrownBy(
            () ->
                batch.run(
                    3,
                    () -> false,
                    index -> {
                      if (index == 20) {
                        throw failure;
                      }
                      return run(index);
                    }))
        .isSameAs(failure);
  }

  @Test
  void samplesCoverTheRunsThatReachedThem() {
    List<RunResult> runs = List.of(sampled(0.25, 0.5), sampled(0.5), sampled(0.75));

    assertThat(BatchSample.over(runs, List.of(1.0, 2.0, 3.0)))
        .containsExactly(
            new BatchSample(1, List.of(0.5), List.of(0.25)),
            new BatchSample(2, List.of(0.5), List.of(0.0)));
  }

  private static RunResult sampled(double... shares) {
    List<double[]> samples = DoubleStream.of(shares).mapToObj(s -> new double[] {s}).toList();
    return new RunResult(
        List.of(),
        List.of(),
        0,
        OptionalDouble.empty(),
        0,
        samples,
        Optional.empty(),
        0,
        RunResult.Trouble.NONE,
        Optional.empty());
  }

  @Test
  void spreadHasTheMedianOfOddAndEvenCounts() {
    assertThat(Spread.of(DoubleStream.of(9, 1, 2))).isEqualTo(new Spread(1, 2, 9));
    assertThat(Spread.of(DoubleStream.of(9, 1, 2, 4))).isEqualTo(new Spread(1, 3, 9));
  }
}
