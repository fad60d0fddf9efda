package dev.roost.console.logs;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.log.DiskFailure;
import dev.roost.console.logs.read.LogPaths;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Writes a result all or nothing, and never over a log that it is made from. */
final class OutputFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /** Whether {@code -o} names a directory: one that exists, or a new name with no extension. */
  static boolean isDirectory(Path output) {
    return Files.exists(output)
        ? Files.isDirectory(output)
        : !String.valueOf(output.getFileName()).contains(".");
  }

  /** For results that are no logs. A shell's {@code -o *.mcap} makes one log the output. */
  static void refuseLog(Path output, LogPaths inputs) {
    inputs.protectFrom(output);
    if (LogPaths.hasLogName(output) && !Files.isDirectory(output)) {
      throw new InputException(output + " is named like a log; choose another -o");
    }
  }

  static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        stream(file, content); // A pipe or a device cannot be replaced.
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path directory = target.resolveSibling("");
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Path draft = directory.resolve(".roost-" + UUID.randomUUID() + ".tmp");
      draft.toFile().deleteOnExit();
      try {
        stream(draft, content);
        Files.move(draft, target, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw new RunException(
          "cannot write " + file + ": " + DiskFailure.cause(failure) + "; choose another -o",
          failure);
    }
  }

  private static void stream(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
