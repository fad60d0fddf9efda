package dev.roost.console.simulate;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.console.run.RunOptions;
import dev.roost.console.run.RunSession;
import dev.roost.console.run.TimeMode;
import dev.roost.document.Node;
import dev.roost.harness.stress.Stress;
import dev.roost.harness.stress.Trial;
import dev.roost.harness.stress.TrialScenario;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import picocli.CommandLine.ParseResult;

/** Repeats a stress run from its two files, with its recovery and its checkers. */
final class StressRepeat {
  private static final List<String> FIXED_BY_THE_SCENARIO =
      List.of("--seed", "--delay", "--loss", "--runs", "--duration", "--at");

  private StressRepeat() {}

  /** Prints the result as of any run, and then fails if a checker did. */
  static void run(Node scenario, RunOptions options, ParseResult given) {
    for (String option : FIXED_BY_THE_SCENARIO) {
      if (given.hasMatchedOption(option)) {
        throw new InputException(
            "the scenario of a stress run fixes that one run, its seed, its link and its length; drop "
                + option);
      }
    }
    options.useSeed(TrialScenario.seedOf(scenario));
    AtomicReference<String> violation = new AtomicReference<>();
    try (RunSession session = options.open(TimeMode.VIRTUAL_TIME)) {
      Trial trial = TrialScenario.read(scenario, session.mission());
      session.run(
          ModelKind.AGENTS + " model",
          (settings, observer) -> {
            Stress.Outcome outcome = Stress.run(trial, session.journals(), observer);
            outcome.violation().ifPresent(violation::set);
            return outcome.swarm().result();
          });
    }
    if (violation.get() != null) {
      throw new RunException("the stress run failed " + violation.get());
    }
  }
}
