package dev.roost.console.logs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.RunException;
import dev.roost.console.logs.export.Export;
import dev.roost.console.logs.export.ExportFormat;
import dev.roost.console.logs.export.ExportTable;
import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.timeline.LogTimeline;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log export}. */
@Command(
    name = "export",
    sortOptions = false,
    description = "Merges logs onto one timeline, as CSV or JSON Lines.")
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Runnable {
  @Mixin private LogArguments logs;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description =
          "A file, or a directory for events, decisions and censuses (default: standard output).")
  private @Nullable Path output;

  @Option(
      names = "--table",
      paramLabel = "TABLE",
      description = {
        "events: moves, alerts, gaps and the like (default).",
        "decisions: the counts and rates behind each move.",
        "censuses: each census as each robot heard it.",
        "entries: all that the logs hold."
      })
  private @Nullable ExportTable table;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv or jsonl (default: by the extension of OUT, else csv).")
  private @Nullable ExportFormat format;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    LogPaths paths = logs.paths();
    Map<ExportTable, Path> files = files();
    files.values().forEach(file -> OutputFile.refuseLog(file, paths));
    LogTimeline timeline = LogTimeline.of(logs.open(paths), logs::warn);
    if (files.isEmpty()) {
      print(timeline);
    }
    files.forEach(
        (each, file) -> {
          OutputFile.write(
              file,
              out -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                Export.write(timeline, each, format(), text);
              });
          spec.commandLine().getErr().println("roost: wrote " + file);
        });
  }

  private Map<ExportTable, Path> files() {
    if (output == null) {
      return Map.of();
    }
    if (!OutputFile.isDirectory(output)) {
      return Map.of(table(), output);
    }
    Map<ExportTable, Path> files = new LinkedHashMap<>();
    for (ExportTable each :
        table == null
            ? List.of(ExportTable.EVENTS, ExportTable.DECISIONS, ExportTable.CENSUSES)
            : List.of(table)) {
      files.put(each, output.resolve(each + "." + format()));
    }
    return files;
  }

  private void print(LogTimeline timeline) {
    PrintWriter out = spec.commandLine().getOut();
    Writer checked =
        new FilterWriter(out) {
          @Override
          public void write(char[] chars, int offset, int length) throws IOException {
            super.write(chars, offset, length);
            if (spec.commandLine().getOut().checkError()) {
              throw new IOException();
            }
          }
        };
    try {
      Export.write(timeline, table(), format(), new BufferedWriter(checked));
    } catch (IOException failure) {
      throw new RunException("stopped early: standard output is closed or full", failure);
    }
  }

  private ExportTable table() {
    return Objects.requireNonNullElse(table, ExportTable.EVENTS);
  }

  private ExportFormat format() {
    boolean json = String.valueOf(output).matches("(?is).*\\.(jsonl|ndjson|json)");
    return Objects.requireNonNullElse(format, json ? ExportFormat.JSONL : ExportFormat.CSV);
  }
}
