package dev.roost.console.design;

import dev.roost.InputException;
import dev.roost.console.run.FloorLimits;
import dev.roost.console.run.MissionFile;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.synthesis.Designs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost check}. */
@Command(
    name = "check",
    sortOptions = false,
    description =
        "Says whether a mission's law can reach its target, and what to expect. Exits with 1 if it"
            + " cannot.")
@SuppressWarnings("NullAway.Init")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private MissionFile file;

  @Option(
      names = "--law",
      paramLabel = "TYPE",
      description = "Check this law, with its defaults, in place of the mission's.")
  private @Nullable String law;

  @Option(names = "--json", description = "Print the findings as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    List<String> warnings = new ArrayList<>();
    Mission mission = file.read(warnings::add);
    Assessment assessment =
        law == null ? Assessment.of(mission) : withLaw(mission, law, warnings::add);
    warnings.addAll(
        assessment.outlook().isPresent()
            ? Laws.warnings(assessment.mission())
            : assessment.facts().floor().warnings());
    assessment.fault().ifPresent(warnings::remove);
    warnings.forEach(warning -> spec.commandLine().getErr().println("roost: warning: " + warning));
    spec.commandLine()
        .getOut()
        .print(json ? JsonAssessment.of(assessment, warnings) : TextAssessment.of(assessment));
    return assessment.fault().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static Assessment withLaw(Mission mission, String name, Consumer<String> warnings) {
    String type = name.toLowerCase(Locale.ROOT);
    Designs.requireKnown(type);
    try {
      return Assessment.of(
          Designs.withDefaultLaw(FloorLimits.fitLaw(mission, type, warnings), type));
    } catch (InputException unsuitable) {
      return Assessment.refusing(mission, type, MapFacts.of(mission), unsuitable);
    }
  }
}
