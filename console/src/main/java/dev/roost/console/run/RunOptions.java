package dev.roost.console.run;

import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.synthesis.Designs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that {@code emulate} and {@code simulate} share. */
public final class RunOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Mixin private MissionOptions missionOptions = new MissionOptions();

  @Option(
      names = "--law",
      paramLabel = "TYPE",
      converter = LawType.class,
      description =
          "Use this law with its defaults: settle, quadratic, linear, constant, schedule,"
              + " polynomial, or one of your own on ROOST_CLASSPATH (default: the mission's law).")
  private @Nullable String lawType;

  @Option(
      names = "--at",
      paramLabel = "T",
      split = ",",
      description = "Mission times at which to note the shares. A run lasts until the last.")
  private List<Double> sampleSeconds = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write logs, tables and report.html into this folder.")
  private @Nullable Path outDirectory;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  /** Takes this seed, as if {@code --seed} had given it. */
  public void useSeed(long seed) {
    missionOptions.useSeed(seed);
  }

  /** Checks the options and the mission, and takes over Ctrl-C until the session is closed. */
  public RunSession open(TimeMode pace) {
    return open(pace, (mission, warnings) -> mission);
  }

  /** The same, for a model that may have to change or refuse the mission, with warnings. */
  public RunSession open(TimeMode pace, BiFunction<Mission, Consumer<String>, Mission> fitModel) {
    StatusLine status = new StatusLine(command.commandLine().getErr());
    Mission mission = fitModel.apply(missionOptions.read(status::warn), status::warn);
    if (lawType != null) {
      mission = Designs.withDefaultLaw(FloorLimits.fitLaw(mission, lawType, status::warn), lawType);
    } else if (!FloorLimits.honours(mission.law().type())) {
      FloorLimits.requireNone(
          mission, "the " + mission.law().type() + " law", "use the settle law");
    }
    Laws.of(mission);
    Laws.warnings(mission).forEach(status::warn);
    status.update(() -> "finding the fewest moves");
    return new RunSession(
        Experiment.of(
            missionOptions.file(), mission, missionOptions.settings(mission, pace, sampleSeconds)),
        Optional.ofNullable(outDirectory).map(directory -> new OutFolder(directory, pace)),
        json,
        command.commandLine().getOut(),
        status);
  }
}
