package dev.roost.console.logs.read;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One reading of a set of logs, which tells its progress if it takes long. */
public final class ReadingPass {
  private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final String activity;
  private final long totalBytes;
  private final Consumer<String> warnings;
  private final Consumer<String> progress;
  private long bytesRead;
  private long toldNanos = System.nanoTime();

  ReadingPass(
      String activity, long totalBytes, Consumer<String> warnings, Consumer<String> progress) {
    this.activity = activity;
    this.totalBytes = totalBytes;
    this.warnings = warnings;
    this.progress = progress;
  }

  public SeriesCursor open(LogSeries series) {
    return new SeriesCursor(series, warnings, this::advance);
  }

  private void advance(long bytes) {
    bytesRead += bytes;
    if (bytes > 0 && System.nanoTime() - toldNanos > PROGRESS_NANOS) {
      toldNanos = System.nanoTime();
      progress.accept(activity + ": " + 100 * bytesRead / totalBytes + "%");
    }
  }
}
