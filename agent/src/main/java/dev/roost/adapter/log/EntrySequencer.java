package dev.roost.adapter.log;

import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Start;
import dev.roost.proto.LogEntry.Step;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Numbers and times the entries of one boot, and gives its sink a start whenever it wants one. */
final class EntrySequencer {
  private static final long CLOCK_STEP_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final EntrySink sink;
  private final Supplier<Start.Builder> start;
  private final WallClock wallClock;

  /** Entry time minus monotonic time. It never changes, so entry times never step. */
  private final long entryOffsetNanos;

  private long wallOffsetNanos;
  private int number;
  private int writer;

  /**
   * Writes the first start entry.
   *
   * @param start describes the writer as it is at the time of each call
   */
  EntrySequencer(
      EntrySink sink, Supplier<Start.Builder> start, WallClock wallClock, long nowNanos) {
    this.sink = sink;
    this.start = start;
    this.wallClock = wallClock;
    wallOffsetNanos = wallClock.at(nowNanos) - nowNanos;
    entryOffsetNanos = Math.max(0, nowNanos + wallOffsetNanos) - nowNanos;
    writeStart(nowNanos);
  }

  void write(long nowNanos, Step step) {
    long wallNanos = wallClock.at(nowNanos);
    if (Math.abs(wallNanos - nowNanos - wallOffsetNanos) > CLOCK_STEP_NANOS) {
      wallOffsetNanos = wallNanos - nowNanos;
      write(nowNanos, LogEntry.newBuilder().setWallClockNanos(wallNanos));
    }
    write(nowNanos, LogEntry.newBuilder().setStep(step));
    if (sink.wantsStart()) {
      writeStart(nowNanos);
    }
  }

  void close() {
    sink.close();
  }

  private void writeStart(long nowNanos) {
    Start.Builder opening =
        start.get().setMonotonicNanos(nowNanos).setWallClockNanos(nowNanos + wallOffsetNanos);
    writer = LogFormat.writerOf(opening.getBoot());
    write(nowNanos, LogEntry.newBuilder().setStart(opening));
  }

  private void write(long nowNanos, LogEntry.Builder body) {
    sink.accept(
        new TimedEntry(number++, nowNanos + entryOffsetNanos, body.setWriter(writer).build()));
  }
}
