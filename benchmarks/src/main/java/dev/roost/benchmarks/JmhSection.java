package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link HotPaths} under JMH, each in a JVM of its own. */
final class JmhSection implements Section {
  @Override
  public void measure(Results results) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(HotPaths.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(10)
            .measurementTime(TimeValue.milliseconds(300))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    for (RunResult run : new Runner(options).run()) {
      Result<?> time = run.getPrimaryResult();
      results.note(
          "`" + time.getLabel() + "`",
          figure(time.getScore()) + " ± " + figure(time.getScoreError()) + " ns");
    }
  }
}
