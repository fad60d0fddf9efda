package dev.roost.adapter.log;

import dev.roost.core.step.Input;
import dev.roost.proto.Alert;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Queues entries for a {@link WriterThread}, and loses them rather than wait for the disk.
 *
 * <p>The {@link EntrySink} methods belong to the agent's thread, and the rest to the writer's.
 */
final class QueuedSink implements EntrySink {
  private static final String TOO_SLOW = "the disk does not keep up with the log";

  /** Rounds of the writer between tries at a disk that has failed. */
  private static final int RETRY_ROUNDS = 3;

  private enum Phase {
    LOGGING,
    /** The queue was full. Nothing joins it until the writer has caught up. */
    OVERFLOWED,
    START_WANTED,
    START_QUEUED
  }

  private final SeriesWriter series;
  private final WriterThread writer;
  private final Consumer<Input.Trouble> trouble;
  private final Queue<TimedEntry> queue = new ConcurrentLinkedQueue<>();
  private final AtomicReference<Phase> phase = new AtomicReference<>(Phase.START_WANTED);

  /** The agent's: an entry was lost, so the next one must be a start. */
  private boolean broken;

  /** The writer's. */
  private int roundsToRetry;

  private boolean alerted;

  QueuedSink(SeriesWriter series, WriterThread writer, Consumer<Input.Trouble> trouble) {
    this.series = series;
    this.writer = writer;
    this.trouble = trouble;
  }

  @Override
  public boolean wantsStart() {
    return phase.get() == Phase.START_WANTED;
  }

  @Override
  public void accept(TimedEntry entry) {
    boolean start = entry.body().hasStart();
    if (broken && !start) {
      return;
    }
    broken = !writer.reserve(entry);
    if (broken) {
      // Raised here, since a writer that hangs in the disk cannot.
      alert(true, TOO_SLOW);
      phase.set(Phase.OVERFLOWED);
      return;
    }
    if (start) {
      phase.set(Phase.START_QUEUED);
    }
    queue.add(entry);
  }

  @Override
  public void close() {
    writer.retire(this);
  }

  /** Puts the queue on the disk, and asks for a new file if one is due. */
  void writeRound() {
    Phase before = phase.get();
    drain();
    attempt(series::flush);
    if (before == Phase.OVERFLOWED) {
      series.losing(TOO_SLOW);
      phase.compareAndSet(before, Phase.START_WANTED);
    } else if (series.isOpen() ? series.isFull() : --roundsToRetry <= 0) {
      phase.compareAndSet(Phase.LOGGING, Phase.START_WANTED);
    }
  }

  void finish() {
    drain();
    attempt(series::finish);
  }

  private void drain() {
    // No more than is there now, so that a flood cannot put off the sync.
    for (int left = queue.size(); left > 0; left--) {
      TimedEntry entry = queue.remove();
      attempt(() -> series.write(entry));
      writer.release(entry);
      if (entry.body().hasStart()
          && phase.compareAndSet(Phase.START_QUEUED, Phase.LOGGING)
          && series.isOpen()) {
        alert(false, "the log is being written again");
      }
    }
  }

  private interface DiskWork {
    void run() throws IOException;
  }

  private void attempt(DiskWork work) {
    try {
      work.run();
    } catch (IOException failure) {
      roundsToRetry = RETRY_ROUNDS;
      alert(true, series.abandon(failure));
    }
  }

  private synchronized void alert(boolean raised, String detail) {
    if (alerted != raised) {
      alerted = raised;
      trouble.accept(new Input.Trouble(Alert.ALERT_LOG_FAULT, raised, detail));
    }
  }
}
