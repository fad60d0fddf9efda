package dev.roost.console.simulate;

import dev.roost.console.run.MisplacedRobots;
import dev.roost.harness.batch.Spread;
import dev.roost.harness.run.RunResult;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * How one law did, in medians over its runs. A time is null unless most runs got there.
 *
 * @param arrived how many runs came close to the target
 * @param movesAfterArrival over those runs; null if there were none
 * @param finalError the share of the robots that were misplaced at the end
 */
record LawScore(
    String law,
    int runs,
    long arrived,
    @Nullable Double arrivedAt,
    long settled,
    @Nullable Double settledAt,
    double moves,
    @Nullable Double movesAfterArrival,
    double finalError,
    double travelSeconds) {

  static LawScore of(String law, int robots, List<RunResult> runs, List<NearTargetTimer> arrivals) {
    List<NearTargetTimer> arrived = arrivals.stream().filter(NearTargetTimer::happened).toList();
    return new LawScore(
        law,
        runs.size(),
        arrived.size(),
        medianTime(arrivals.stream().mapToDouble(NearTargetTimer::seconds)),
        runs.stream().filter(run -> run.settledAtSeconds().isPresent()).count(),
        medianTime(
            runs.stream().mapToDouble(r -> r.settledAtSeconds().orElse(Double.POSITIVE_INFINITY))),
        Spread.of(runs.stream().mapToDouble(RunResult::moves)).median(),
        arrived.isEmpty()
            ? null
            : Spread.of(arrived.stream().mapToDouble(NearTargetTimer::movesAfter)).median(),
        Spread.of(runs.stream().mapToDouble(MisplacedRobots::in)).median() / robots,
        Spread.of(runs.stream().mapToDouble(RunResult::travelSeconds)).median());
  }

  private static @Nullable Double medianTime(DoubleStream seconds) {
    double median = Spread.of(seconds).median();
    return Double.isFinite(median) ? median : null;
  }
}
