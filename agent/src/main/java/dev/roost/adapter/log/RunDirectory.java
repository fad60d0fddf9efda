package dev.roost.adapter.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.roost.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Readies a directory for the logs of one simulated or emulated run. */
final class RunDirectory {
  /** Enough to hold the MCAP header. */
  private static final int HEAD_BYTES = 96;

  private RunDirectory() {}

  /** Removes an earlier run's logs, which would merge with the new ones, but never field logs. */
  static void prepare(Path directory) {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      List<Path> logs = logsIn(directory);
      for (Path log : logs) {
        if (!isFromRun(log)) {
          throw new InputException(
              log + " is not from a simulation or an emulation; write to another directory");
        }
      }
      for (Path log : logs) {
        Files.delete(log);
      }
    } catch (IOException failure) {
      throw new InputException(
          "cannot write logs in %s: %s; choose another directory"
              .formatted(directory, DiskFailure.cause(failure)),
          failure);
    }
  }

  private static List<Path> logsIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> SeriesFiles.NAME.matcher(file.getFileName().toString()).matches())
          .toList();
    }
  }

  private static boolean isFromRun(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      return head.isEmpty() || head.contains(LogStorage.RUN_MARK);
    }
  }
}
