package dev.roost.console.logs;

import dev.roost.InputException;
import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.read.LogSeries;
import dev.roost.console.logs.read.LogSet;
import dev.roost.console.logs.read.ReadingPass;
import dev.roost.console.logs.replay.MoveExplanation;
import dev.roost.console.logs.replay.Replay;
import dev.roost.console.logs.replay.ReplayLaws;
import dev.roost.console.logs.replay.ReplayReport;
import dev.roost.document.Spelling;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log replay}. */
@Command(
    name = "replay",
    sortOptions = false,
    description = "Runs logs through the agent again, and checks each decision bit for bit.")
@SuppressWarnings("NullAway.Init")
final class ReplayCommand implements Callable<Integer> {
  @Mixin private LogArguments logs;

  @Option(names = "--robot", paramLabel = "ID", description = "Replay only this robot.")
  private @Nullable String robot;

  @Option(
      names = "--explain",
      paramLabel = "MOVE",
      description = "Say why the robot made this move. Moves count from 1 at each start.")
  private @Nullable Long move;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description = "Also write the findings to this file.")
  private @Nullable Path output;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    LogPaths paths = logs.paths();
    if (output != null) {
      OutputFile.refuseLog(output, paths);
    }
    LogSet set = logs.open(paths);
    List<LogSeries> chosen = choose(set.series());
    ReadingPass pass = set.pass("replaying");
    ReplayLaws laws = new ReplayLaws();
    ReplayReport findings = new ReplayReport();
    for (LogSeries series : chosen) {
      // No move has the number 0.
      MoveExplanation explanation = new MoveExplanation(series.robot(), move == null ? 0 : move);
      findings.add(series, Replay.run(pass.open(series), laws, explanation));
      explanation.text().ifPresent(findings::addExplanation);
    }
    if (move != null && !findings.explains()) {
      throw new InputException(
          "these logs hold no move %s of robot %s; 'roost log export' lists the moves"
              .formatted(move, chosen.get(0).robot()));
    }
    String text = findings.text();
    spec.commandLine().getOut().print(text);
    if (output != null) {
      OutputFile.write(output, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
    if (findings.diverged()) {
      return ExitCode.SOFTWARE;
    }
    return findings.complete() || move != null ? ExitCode.OK : ExitCode.USAGE;
  }

  private List<LogSeries> choose(List<LogSeries> all) {
    List<LogSeries> ofRobots = all.stream().filter(series -> !series.isRecording()).toList();
    List<String> ids = ofRobots.stream().map(LogSeries::robot).distinct().toList();
    if (ids.isEmpty()) {
      throw new InputException("a recording of traffic has no agent to replay; give a robot's log");
    }
    if (robot == null) {
      if (move != null && ids.size() > 1) {
        throw new InputException("these logs are of " + ids.size() + " robots; add --robot ID");
      }
      return ofRobots;
    }
    if (!ids.contains(robot)) {
      throw new InputException(
          "these logs are of robots such as '%s', but none is of '%s'%s"
              .formatted(ids.get(0), robot, Spelling.suggest(robot, ids)));
    }
    return ofRobots.stream().filter(series -> series.robot().equals(robot)).toList();
  }
}
