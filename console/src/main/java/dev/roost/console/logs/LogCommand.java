package dev.roost.console.logs;

import picocli.CommandLine.Command;

/** {@code roost log}. */
@Command(
    name = "log",
    description = "Reports on, exports, plots, replays, mends and records field logs.",
    subcommands = {
      ReportCommand.class,
      ExportCommand.class,
      PlotCommand.class,
      ReplayCommand.class,
      RecoverCommand.class,
      RecordCommand.class
    })
public final class LogCommand {}
