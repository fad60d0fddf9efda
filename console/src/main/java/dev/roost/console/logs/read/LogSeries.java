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
  /** A file, as long as it was when first opened. */
  public record File(Path path, long bytes, long firstNanos, int firstNumber) {}

  public boolean isRecording() {
    return robot.isEmpty();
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
