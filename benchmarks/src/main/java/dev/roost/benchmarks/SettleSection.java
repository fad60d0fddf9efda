package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import dev.roost.harness.batch.Spread;
import dev.roost.harness.stress.SettleCase;
import java.util.List;
import java.util.stream.LongStream;

/** How near the settle law comes to the fewest moves, and how soon. No machine changes these. */
record SettleSection() implements Section {
  private static final int SEEDS = 20;

  @Override
  public void measure(Results results) {
    for (SettleCase each : SettleCase.ALL) {
      List<SettleCase.Outcome> outcomes =
          LongStream.rangeClosed(1, SEEDS).parallel().mapToObj(each::run).toList();
      Spread waste = Spread.of(outcomes.stream().mapToDouble(SettleCase.Outcome::waste));
      Spread seconds = Spread.of(outcomes.stream().mapToDouble(SettleCase.Outcome::seconds));
      boolean allSettled = Double.isFinite(seconds.most());
      results.check(
          each.name(),
          "%.3f (worst %.3f) in %s s (worst %s)"
              .formatted(
                  waste.median(),
                  waste.most(),
                  figure(seconds.median()),
                  allSettled ? figure(seconds.most()) : "unsettled"),
          "%.2f in %s s".formatted(each.mostWaste(), figure(each.mostSeconds())),
          allSettled
              && waste.median() <= each.mostWaste()
              && seconds.median() <= each.mostSeconds());
    }
  }
}
