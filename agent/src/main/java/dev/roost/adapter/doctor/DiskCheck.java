package dev.roost.adapter.doctor;

import dev.roost.adapter.log.DiskFailure;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out whether a robot can keep its state and its log. */
public final class DiskCheck {
  private static final String CHECK = "disk";
  private static final long BYTES_PER_MEGABYTE = 1_000_000;

  private DiskCheck() {}

  /**
   * Writes a file and syncs it, where the agent would. It leaves nothing behind.
   *
   * @param setting the one that names the directory
   * @param neededBytes the most that the directory may come to hold
   */
  public static Finding of(String setting, Optional<Path> directory, long neededBytes) {
    if (directory.isEmpty()) {
      return Finding.skipped(CHECK, "no " + setting + " is set, so nothing is kept there");
    }
    Path path = directory.get();
    try {
      Path existing = nearestExisting(path.toAbsolutePath());
      writeAndSync(existing);
      long free = Files.getFileStore(existing).getUsableSpace();
      String room = "%s has %d MB free".formatted(path, free / BYTES_PER_MEGABYTE);
      return free + sizeOfFilesIn(path) >= neededBytes
          ? Finding.ok(CHECK, room)
          : Finding.warning(
              CHECK,
              "%s, and may need %d more; make room, or lower log_budget"
                  .formatted(room, (neededBytes - free) / BYTES_PER_MEGABYTE + 1));
    } catch (IOException e) {
      return Finding.failed(
          CHECK,
          "user %s cannot write in %s (%s); check %s and the disk, and run this as the agent's user"
              .formatted(System.getProperty("user.name"), path, DiskFailure.cause(e), setting));
    }
  }

  /** The agent makes the directories that are missing. */
  private static Path nearestExisting(Path path) {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null ? path : nearestExisting(parent);
  }

  private static void writeAndSync(Path directory) throws IOException {
    Path file = Files.createTempFile(directory, "doctor", ".tmp");
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      out.write(new byte[4096]);
      out.getFD().sync();
    } finally {
      Files.delete(file);
    }
  }

  private static long sizeOfFilesIn(Path directory) {
    File[] files = directory.toFile().listFiles();
    return files == null ? 0 : Stream.of(files).mapToLong(File::length).sum();
  }
}
