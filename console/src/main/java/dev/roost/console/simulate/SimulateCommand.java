package dev.roost.console.simulate;

import dev.roost.InputException;
import dev.roost.console.run.Pace;
import dev.roost.console.run.RunOptions;
import dev.roost.console.run.RunSession;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code roost simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    description = "Run a mission in virtual time. One seed always gives the same output.")
public final class SimulateCommand implements Runnable {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      converter = ModelKind.Converter.class,
      description = {
        "agents: the robots' own program, on a simulated network (default).",
        "markov: the exact chain of a finite swarm that knows the true counts.",
        "mean-field: the equation of an infinite swarm."
      })
  private ModelKind kind = ModelKind.AGENTS;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Repeat with R seeds, on every core (default: ${DEFAULT-VALUE}).")
  private int runs = 1;

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public void run() {
    try (RunSession session = options.open(Pace.VIRTUAL_TIME)) {
      String name = kind + " model";
      switch (kind) {
        case AGENTS -> throw new InputException("use --model markov or --model mean-field");
        case MARKOV -> {
          MarkovModel model = new MarkovModel(session.mission());
          Model first = session.records() ? model.namingRobots() : model;
          session.run(name, first, model, runs, Runtime.getRuntime().availableProcessors());
        }
        case MEAN_FIELD -> session.solve(name, new MeanFieldModel(session.mission()));
      }
    }
  }
}
