package dev.roost.console.logs;

import picocli.CommandLine.Command;

/** {@code roost log}. */
@Command(
    name = "log",
    description = "Reports on, exports, replays, mends and records field logs.",
    subcommands = {
      ReportCommand.class,
      ExportCommand.class,
      ReplayCommand.class,
      RecoverCommand.class,
      RecordCommand.class
    })
public final class LogCommand {}
