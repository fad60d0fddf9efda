package dev.roost.console.logs;

import picocli.CommandLine.Command;

/** {@code roost log}. */
@Command(
    name = "log",
    description = "Report on, export, replay, mend and record field logs.",
    subcommands = {
      ReportCommand.class,
      ExportCommand.class,
      ReplayCommand.class,
      RecoverCommand.class,
      RecordCommand.class
    })
public final class LogCommand {}
