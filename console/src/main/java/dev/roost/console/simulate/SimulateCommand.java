package dev.roost.console.simulate;

import dev.roost.console.run.RunOptions;
import dev.roost.console.run.RunSession;
import dev.roost.console.run.SummaryFormat;
import dev.roost.console.run.TimeMode;
import dev.roost.document.Documents;
import dev.roost.document.Node;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.stress.TrialScenario;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    description = "Runs a mission in virtual time. One seed always gives the same output.")
public final class SimulateCommand implements Runnable {
  @Spec private CommandSpec command = CommandSpec.create();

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

  @Mixin private BatchOptions batch = new BatchOptions();

  @Option(
      names = "--faults",
      paramLabel = "FILE",
      description =
          "For agents: a scenario of faults at given times, or that of a failed stress run.")
  private @Nullable Path faults;

  @Override
  public void run() {
    batch.check(kind, runs);
    if (faults != null) {
      kind.requireAgentsFor("--faults");
    }
    Optional<Node> scenario = Optional.ofNullable(faults).map(Documents::read);
    if (scenario.filter(TrialScenario::isOne).isPresent()) {
      StressRepeat.run(scenario.get(), options, command.commandLine().getParseResult());
      return;
    }
    try (RunSession session = options.open(TimeMode.VIRTUAL_TIME, kind::fit)) {
      switch (kind) {
        case AGENTS -> runAgents(session, scenario);
        case MARKOV -> {
          MarkovModel model = new MarkovModel(session.mission());
          runBatch(session, session.records() ? model.namingRobots() : model, model);
        }
        case MEAN_FIELD -> {
          if (runs > 1) {
            session.warn("the mean field has no randomness, so it is solved once despite --runs");
          }
          session.solve(kind + " model", new MeanFieldModel(session.mission()));
        }
      }
    }
  }

  private void runAgents(RunSession session, Optional<Node> document) {
    Mission mission = session.mission();
    Scenario scenario =
        document.map(each -> ScenarioReader.read(each, mission)).orElse(Scenario.NONE);
    if (scenario.endSeconds() > session.settings().endSeconds()) {
      session.warn(
          "the faults go on until %s s, past the end of the run; raise --duration"
              .formatted(SummaryFormat.exact(scenario.endSeconds())));
    }
    runBatch(
        session,
        new AgentsModel(mission, batch.link(), scenario, session.journals()),
        new AgentsModel(mission, batch.link(), scenario));
  }

  private void runBatch(RunSession session, Model first, Model others) {
    int threads = batch.threadsFor(kind, session.mission(), session.settings(), runs);
    session.run(kind + " model", first, others, runs, threads);
  }
}
