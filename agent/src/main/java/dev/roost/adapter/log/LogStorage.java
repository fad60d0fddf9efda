package dev.roost.adapter.log;

import dev.roost.InputException;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Where and how log files are kept.
 *
 * @param budgetBytes the most that one robot's files may take, or {@link #UNLIMITED}
 * @param fileBytes a file is full at this size
 * @param fileAge and at this age, which bounds the memory that its index takes
 * @param synced whether to wait for the disk, so that a power cut loses little
 * @param library the MCAP header's name for the writer
 */
record LogStorage(
    Path directory,
    long budgetBytes,
    long fileBytes,
    Duration fileAge,
    boolean synced,
    String library) {
  static final long UNLIMITED = Long.MAX_VALUE;

  /** Marks the logs of simulated and emulated runs, which alone a later run may replace. */
  static final String RUN_MARK = " (simulated)";

  private static final long FILE_BYTES = 8_000_000;
  private static final Duration FILE_AGE = Duration.ofHours(1);

  /** So that deleting the oldest file gives up only a small part of the past. */
  private static final int FILES_IN_BUDGET = 8;

  static LogStorage field(Path directory, long budgetBytes) {
    if (budgetBytes < JournalFactory.MIN_BUDGET_BYTES) {
      throw new InputException("the log budget is too small; give at least 0.1 MB");
    }
    long fileBytes = Math.min(FILE_BYTES, budgetBytes / FILES_IN_BUDGET);
    return new LogStorage(directory, budgetBytes, fileBytes, FILE_AGE, true, LogFormat.LIBRARY);
  }

  static LogStorage oneFile(Path directory) {
    Duration never = Duration.ofNanos(Long.MAX_VALUE);
    return new LogStorage(directory, UNLIMITED, UNLIMITED, never, true, LogFormat.LIBRARY);
  }

  static LogStorage run(Path directory) {
    return new LogStorage(
        directory, UNLIMITED, FILE_BYTES, FILE_AGE, false, LogFormat.LIBRARY + RUN_MARK);
  }
}
