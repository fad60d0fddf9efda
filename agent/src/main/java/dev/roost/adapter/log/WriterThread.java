package dev.roost.adapter.log;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.roost.core.step.Input;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One thread that writes the queues of any number of logs in rounds, and bounds their memory. */
final class WriterThread {
  private static final Logger LOG = LoggerFactory.getLogger(WriterThread.class);

  /** About what a queued entry's objects take beyond its encoded size. */
  private static final int ENTRY_OVERHEAD_BYTES = 400;

  /** A disk that hangs must not keep a program from ending. */
  private static final long CLOSE_SECONDS = 30;

  private final Set<QueuedSink> sinks = ConcurrentHashMap.newKeySet();
  private final AtomicLong freeBytes;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread writer = new Thread(task, "roost-log");
            writer.setDaemon(true);
            return writer;
          });

  @SuppressWarnings("FutureReturnValueIgnored") // A round reports its own failures.
  WriterThread(Duration period, long queueBytes) {
    freeBytes = new AtomicLong(queueBytes);
    thread.scheduleAtFixedRate(this::round, period.toMillis(), period.toMillis(), MILLISECONDS);
  }

  EntrySink sink(SeriesWriter series, Consumer<Input.Trouble> trouble) {
    QueuedSink sink = new QueuedSink(series, this, trouble);
    sinks.add(sink);
    return sink;
  }

  /**
   * Claims memory for an entry, unless all is taken. The last one in may be of any size. A start
   * claims none: a log has only one queued at a time, and one that holds a large map would leave no
   * room for the next entry, whose loss asks for another start.
   */
  boolean reserve(TimedEntry entry) {
    boolean room = freeBytes.get() > 0;
    if (room) {
      freeBytes.addAndGet(-cost(entry));
    }
    return room;
  }

  void release(TimedEntry entry) {
    freeBytes.addAndGet(cost(entry));
  }

  /** Finishes the sink's log soon, and at the latest in {@link #close}. */
  void retire(QueuedSink sink) {
    if (sinks.remove(sink)) {
      thread.execute(sink::finish);
    }
  }

  /** Waits for the retired logs to be finished, and ends the thread. */
  void close() {
    thread.shutdown();
    // Ctrl-C may have come as an interrupt, and the logs must still be finished.
    boolean interrupted = Thread.interrupted();
    try {
      if (!thread.awaitTermination(CLOSE_SECONDS, SECONDS)) {
        LOG.warn("The disk does not answer; the end of the log is lost");
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void round() {
    for (QueuedSink sink : sinks) {
      try {
        sink.writeRound();
      } catch (RuntimeException defect) {
        // Letting it pass would cancel all later rounds, for every log, without a word.
        LOG.error("Writing the log failed", defect);
      }
    }
  }

  private static long cost(TimedEntry entry) {
    return entry.body().hasStart()
        ? 0
        : ENTRY_OVERHEAD_BYTES + (long) entry.body().getSerializedSize();
  }
}
