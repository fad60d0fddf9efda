package dev.roost.console.simulate;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.console.run.Experiment;
import dev.roost.console.run.FloorLimits;
import dev.roost.console.run.Interruption;
import dev.roost.console.run.LawType;
import dev.roost.console.run.MissionOptions;
import dev.roost.console.run.RunProgress;
import dev.roost.console.run.StatusLine;
import dev.roost.console.run.TimeMode;
import dev.roost.graph.NameList;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.batch.Batch;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunResult;
import dev.roost.law.LawRequirements;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.Designs;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    description = {
      "Sets the laws that suit a mission side by side, over many seeds.",
      "The mission's own law runs as it is written, and the others with their defaults."
    })
public final class CompareCommand implements Runnable {
  @Spec private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--laws",
      paramLabel = "TYPE",
      split = ",",
      converter = LawType.class,
      description =
          "The laws to compare (default: the mission's, and all built-in ones that apply).")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      converter = ModelKind.Converter.class,
      description =
          "markov or agents (default: markov, or agents if the mission has capacities or a battery).")
  private ModelKind kind = ModelKind.MARKOV;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description = "Seeds for each law (default: ${DEFAULT-VALUE}).")
  private int runs = 50;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "The share of robots that may be out of place on arrival (default: 0.02).")
  private double tolerance = 0.02;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private MissionOptions options = new MissionOptions();

  @Mixin private BatchOptions batchOptions = new BatchOptions();

  @Override
  public void run() {
    if (kind == ModelKind.MEAN_FIELD) {
      throw new InputException("compare needs whole robots; use --model markov or agents");
    }
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new InputException("--tolerance must be from 0 to below 1, such as 0.02 for 2%");
    }
    StatusLine status = new StatusLine(command.commandLine().getErr());
    Mission mission = fitLimits(options.read(status::warn), status);
    batchOptions.check(kind, runs);
    Experiment experiment =
        Experiment.of(
            options.file(), mission, options.settings(mission, TimeMode.VIRTUAL_TIME, List.of()));
    try (Interruption interruption = new Interruption()) {
      Comparison comparison = compare(experiment, status, interruption);
      status.clear();
      PrintWriter out = command.commandLine().getOut();
      out.print(json ? comparison.json() : comparison.text());
      out.flush();
    }
  }

  /** Every law must run on the same floor, and in a model that can honour that floor. */
  private Mission fitLimits(Mission mission, StatusLine status) {
    if (FloorLimits.areOnlyShared(mission)) {
      boolean settleAlone = entrants(mission).stream().allMatch(FloorLimits::honours);
      if (!settleAlone) {
        return FloorLimits.fit(mission, "a comparison with other laws", "", status::warn);
      }
    } else if (!LawRequirements.limits(mission).isEmpty()
        && !command.commandLine().getParseResult().hasMatchedOption("--model")) {
      kind = ModelKind.AGENTS;
    }
    return kind.fit(mission, status::warn);
  }

  private Comparison compare(Experiment experiment, StatusLine status, Interruption interruption) {
    Mission mission = experiment.mission();
    int threads = batchOptions.threadsFor(kind, mission, experiment.settings(), runs);
    Batch batch = new Batch(experiment.settings(), runs);
    List<LawScore> scores = new ArrayList<>();
    Map<String, String> skipped = new LinkedHashMap<>();
    List<String> limits = LawRequirements.limits(mission);
    for (String type : entrants(mission)) {
      if (!limits.isEmpty() && !FloorLimits.honours(type)) {
        skipped.put(
            type,
            "not applicable, since it cannot honour %s; add %s to compare without"
                .formatted(NameList.of(limits), FloorLimits.OPTION));
        continue;
      }
      try {
        status.update(() -> "designing the " + type + " law");
        Mission entrant =
            type.equals(mission.law().type()) ? mission : Designs.withDefaultLaw(mission, type);
        Laws.of(entrant);
        LawScore score = score(entrant, batch, threads, status, interruption);
        if (interruption.requested()) {
          break;
        }
        scores.add(score);
      } catch (InputException | RunException unsuited) {
        if (!types.isEmpty()) {
          throw unsuited;
        }
        skipped.put(type, String.valueOf(unsuited.getMessage()));
      }
    }
    return new Comparison(
        mission.name(),
        kind.toString(),
        mission.robots(),
        experiment.settings().seed(),
        experiment.settings().durationSeconds(),
        tolerance,
        experiment.fewestMoves(),
        experiment.leastTravelSeconds(),
        experiment.leastFinishSeconds(),
        interruption.requested(),
        scores,
        skipped);
  }

  private List<String> entrants(Mission mission) {
    if (!types.isEmpty()) {
      return types.stream().distinct().toList();
    }
    // Whoever names a custom law has come to compare that one, so it is never merely skipped.
    Laws.requireInstalled(mission.law());
    return Stream.concat(LawSpec.TYPES.stream(), Stream.of(mission.law().type()))
        .distinct()
        .toList();
  }

  private LawScore score(
      Mission mission, Batch batch, int threads, StatusLine status, Interruption interruption) {
    String law = mission.law().type();
    Model model =
        kind == ModelKind.AGENTS
            ? new AgentsModel(mission, batchOptions.link(), Scenario.NONE)
            : new MarkovModel(mission).namingRobots();
    NearTargetTimer[] arrivals = new NearTargetTimer[runs];
    List<RunResult> results =
        batch.run(
            threads,
            interruption::requested,
            run -> {
              String label = law + " " + (run + 1) + "/" + runs + ", ";
              RunProgress progress = new RunProgress(label, mission.graph(), status, interruption);
              arrivals[run] = new NearTargetTimer(mission, tolerance, progress);
              return model.run(batch.settings(run), arrivals[run]);
            });
    return LawScore.of(
        law, mission.robots(), results, Arrays.asList(arrivals).subList(0, results.size()));
  }
}
