package dev.roost.console.stress;

import dev.roost.InputException;
import dev.roost.harness.stress.Stress;
import dev.roost.harness.stress.Trial;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost stress}. */
@Command(
    name = "stress",
    header = "Checks the runtime's invariants on random missions under random faults.",
    description = "Run k uses seed S + k. A failure prints the command that reproduces it.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class StressCommand implements Callable<Integer> {
  private static final int RUNS_PER_REPORT = 200;

  @Spec private CommandSpec spec;

  @Option(names = "--runs", paramLabel = "R", description = "How many (default: 100).")
  private int runs = 100;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() {
    if (runs < 1) {
      throw new InputException("--runs must be at least 1");
    }
    PrintWriter out = spec.commandLine().getOut();
    int failed = 0;
    for (long done = 0; done < runs; ) {
      long until = Math.min(runs, done + RUNS_PER_REPORT);
      List<String> failures =
          LongStream.range(done, until)
              .parallel()
              .mapToObj(run -> failure(Trial.draw(seed + run)))
              .flatMap(Optional::stream)
              .toList();
      failures.forEach(out::println);
      failed += failures.size();
      done = until;
      if (done < runs) {
        spec.commandLine().getErr().printf("%d of %d runs, %d failed%n", done, runs, failed);
      }
    }
    out.printf("%d of %d runs clean, from seed %d%n", runs - failed, runs, seed);
    return failed == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static Optional<String> failure(Trial trial) {
    return Stress.run(trial)
        .map(
            violation ->
                "Seed %d failed %s%n  %s%n  Reproduce it with: roost stress --runs 1 --seed %d"
                    .formatted(
                        trial.seed(),
                        violation,
                        String.join(System.lineSeparator() + "  ", trial.describe()),
                        trial.seed()));
  }
}
