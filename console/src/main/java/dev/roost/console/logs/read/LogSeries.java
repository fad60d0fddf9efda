package dev.roost.console.logs.read;

import java.nio.file.Path;
import java.util.List;

/**
 * The files that one boot of one writer left. They share one clock and one count of entries.
 *
 * @param robot empty for a recording of the broker's traffic
 * @param files in the order of their first entries
 */
public record LogSeries(String robot, long boot, List<File> files) {
  /**
   * One writer's entries in a file.
   *
   * @param path as the user knows it
   * @param content the same, or the temporary file into which they were sorted out
   * @param bytes of the content, when it was first opened
   * @param hasStart whether a start is among them
   * @param filtered whether entries were left out at the beginning or in between
   */
  public record File(
      Path path,
      Path content,
      long bytes,
      long firstNanos,
      int firstNumber,
      boolean hasStart,
      boolean filtered) {}

  public boolean isRecording() {
    return robot.isEmpty();
  }

  /** Without a start there is no snapshot to replay from, and no mission. */
  public boolean hasStart() {
    return files.stream().anyMatch(File::hasStart);
  }

  public boolean isFiltered() {
    return files.stream().anyMatch(File::filtered);
  }

  public long firstNanos() {
    return files.get(0).firstNanos();
  }

  public long bytes() {
    return files.stream().mapToLong(File::bytes).sum();
  }

  /** For messages to people. */
  public String describe() {
    return isRecording() ? "the recording" : "robot " + robot;
  }
}
