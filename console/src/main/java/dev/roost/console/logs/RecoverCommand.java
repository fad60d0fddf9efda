package dev.roost.console.logs;

import dev.roost.InputException;
import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.console.logs.read.FileSummary;
import dev.roost.console.logs.read.LogPaths;
import dev.roost.console.logs.read.LogReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code roost log recover}. */
@Command(
    name = "recover",
    description =
        "Copies what is sound in cut or damaged logs to new files, and says what was lost.")
@SuppressWarnings("NullAway.Init")
final class RecoverCommand implements Runnable {
  private static final String SUFFIX = ".recovered" + LogFormat.EXTENSION;

  @Mixin private LogArguments logs;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description =
          "A file for one log, or a directory for many (default: beside each damaged log, as NAME"
              + SUFFIX
              + ").")
  private @Nullable Path output;

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    LogPaths paths = logs.paths();
    refuseClashes(paths);
    paths.forEach(this::recover);
  }

  private void refuseClashes(LogPaths paths) {
    if (output == null) {
      return;
    }
    Map<Path, Path> sourceByTarget = new HashMap<>();
    for (Path file : paths.files()) {
      Path target = target(file);
      paths.protectFrom(target);
      Path other = sourceByTarget.put(target, file);
      if (other != null) {
        throw new InputException(
            "%s and %s would both become %s; recover them one by one, or leave out -o"
                .formatted(other, file, target));
      }
    }
  }

  private void recover(Path file) {
    FileSummary found = FileSummary.of(file);
    Path target = target(file);
    PrintWriter out = spec.commandLine().getOut();
    out.println(file + ": " + found.summary());
    found.losses().forEach(loss -> out.println("  " + loss));
    if (output == null && found.losses().isEmpty()) {
      return;
    }
    if (output == null && Files.exists(target)) {
      out.println("  left " + target + " as it is; remove it to recover again");
      return;
    }
    OutputFile.write(target, stream -> copy(file, stream));
    out.println("  wrote " + target);
  }

  private static void copy(Path file, OutputStream out) throws IOException {
    WritableByteChannel channel = Channels.newChannel(out);
    McapWriter mcap = LogFormat.open(channel::write, LogFormat.LIBRARY);
    LogReader reader = new LogReader(file, alreadyTold -> {});
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next()) {
      LogFormat.write(mcap, entry);
    }
    mcap.finish();
  }

  private Path target(Path file) {
    String name = String.valueOf(file.getFileName());
    if (output == null) {
      return file.resolveSibling(name.replaceFirst("(?i)\\.mcap$", "") + SUFFIX);
    }
    return OutputFile.isDirectory(output) ? output.resolve(name) : output;
  }
}
