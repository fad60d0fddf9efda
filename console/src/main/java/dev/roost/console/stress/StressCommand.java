package dev.roost.console.stress;

import dev.roost.InputException;
import dev.roost.console.run.Interruption;
import dev.roost.console.run.StatusLine;
import dev.roost.harness.stress.Stress;
import dev.roost.harness.stress.Trial;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost stress}. */
@Command(
    name = "stress",
    header = "Checks the runtime's invariants on random missions under random faults.",
    description =
        "Run k uses seed S + k. A failure prints its mission and scenario, and the command"
            + " that repeats it.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class StressCommand implements Callable<Integer> {
  private static final int RUNS_PER_REPORT = 200;

  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();

  @Spec private CommandSpec spec;

  @Option(names = "--runs", paramLabel = "R", description = "How many (default: 100).")
  private int runs = 100;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write each failure's two files into this folder, and do not print them.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    if (runs < 1) {
      throw new InputException("--runs must be at least 1");
    }
    if (folder != null && Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file; give --out a folder");
    }
    PrintWriter out = spec.commandLine().getOut();
    StatusLine status = new StatusLine(spec.commandLine().getErr());
    try (Interruption interruption = new Interruption()) {
      for (long first = 0; first < runs && !interruption.requested(); first += RUNS_PER_REPORT) {
        List<FailureReport> failures =
            LongStream.range(first, Math.min(runs, first + RUNS_PER_REPORT))
                .parallel()
                .filter(run -> !interruption.requested())
                .mapToObj(run -> runAndCount(seed + run, status))
                .flatMap(Optional::stream)
                .toList();
        status.clear();
        failures.forEach(failure -> lines(failure).forEach(out::println));
      }
      out.printf(
          "%d of %d runs clean, from seed %d%n", done.get() - failed.get(), done.get(), seed);
      if (done.get() < runs) {
        out.printf("Interrupted, with %d runs asked for.%n", runs);
      }
      out.flush();
    }
    return failed.get() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Optional<FailureReport> runAndCount(long trialSeed, StatusLine status) {
    Trial trial = Trial.draw(trialSeed);
    Optional<FailureReport> failure =
        Stress.run(trial).map(violation -> new FailureReport(trial, violation));
    failure.ifPresent(unused -> failed.incrementAndGet());
    done.incrementAndGet();
    status.update(() -> "%d of %d runs, %d failed".formatted(done.get(), runs, failed.get()));
    return failure;
  }

  private List<String> lines(FailureReport failure) {
    return folder == null ? failure.withFiles() : failure.writingFilesTo(folder);
  }
}
