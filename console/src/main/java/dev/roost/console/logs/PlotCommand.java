package dev.roost.console.logs;

import dev.roost.InputException;
import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.read.LogReader;
import dev.roost.console.logs.summary.PlotFeeder;
import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.mission.Mission;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log plot}. */
@Command(
    name = "plot",
    description = "Writes counts and positions as an MCAP file for Foxglove or PlotJuggler.")
@SuppressWarnings("NullAway.Init")
final class PlotCommand implements Runnable {
  @Mixin private LogArguments logs;
  @Mixin private MissionOption mission;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description = "The file to write (default: plot.mcap).")
  private Path output = Path.of("plot.mcap");

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (Files.isRegularFile(output) && !isEarlierPlot(output)) {
      throw new InputException(
          output + " is there already, and is no earlier plot; choose another -o");
    }
    LogPaths paths = logs.paths();
    Optional<Mission> given = mission.read(logs::warn);
    LogTimeline timeline = LogTimeline.of(logs.open(paths), logs::warn).mainTrial(logs::warn);
    OutputFile.write(
        output,
        out -> PlotFeeder.write(timeline, given, logs::warn, Channels.newChannel(out)::write));
    spec.commandLine().getOut().println("Wrote " + output);
  }

  /** Only that may be replaced, since a slip in -o could name a log. */
  private static boolean isEarlierPlot(Path file) {
    try {
      return LogReader.holdsOnlyOtherTopics(file, PlotFeeder.FIRST_TOPIC);
    } catch (InputException notMcap) {
      return false;
    }
  }
}
