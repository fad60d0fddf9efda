package dev.roost.console.logs;

import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.read.LogSet;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The logs that a command reads, and its way of speaking about them. */
@SuppressWarnings("NullAway.Init")
final class LogArguments {
  /** A fleet that lost power has a cut file for every robot. */
  private static final int MAX_WARNINGS = 20;

  @Parameters(
      paramLabel = "LOG",
      arity = "1..*",
      description = "An .mcap file, or a directory to search for them.")
  private List<Path> arguments;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private int damageWarnings;

  LogPaths paths() {
    return new LogPaths(arguments, this::warnOfFile);
  }

  LogSet open(LogPaths paths) {
    return new LogSet(paths, this::warnOfFile, this::say);
  }

  void warn(String warning) {
    say("warning: " + warning);
  }

  private void warnOfFile(String warning) {
    if (++damageWarnings <= MAX_WARNINGS) {
      warn(warning);
    } else if (damageWarnings == MAX_WARNINGS + 1) {
      warn("more files have faults; 'roost log recover' names them all");
    }
  }

  private void say(String message) {
    command.commandLine().getErr().println("roost: " + message);
  }
}
