package dev.roost.console.logs;

import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.summary.ReportFeeder;
import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.console.report.Report;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log report}. */
@Command(
    name = "report",
    description = "Shows what the swarm did on one page, from robots' logs or a recording.")
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Runnable {
  private static final String PAGE = "report.html";

  @Mixin private LogArguments logs;
  @Mixin private MissionOption mission;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description = "An HTML file, or a directory for it and its tables (default: " + PAGE + ").")
  private Path output = Path.of(PAGE);

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    LogPaths paths = logs.paths();
    boolean withTables = OutputFile.isDirectory(output);
    Path page = withTables ? output.resolve(PAGE) : output;
    OutputFile.refuseLog(page, paths);
    LogTimeline timeline = LogTimeline.of(logs.open(paths), logs::warn).mainTrial(logs::warn);
    Report report = ReportFeeder.of(timeline, mission.read(logs::warn), logs::warn);
    if (withTables) {
      report.writeTo(output);
    } else {
      report.writeHtml(page);
    }
    spec.commandLine().getOut().println("Wrote " + page);
  }
}
