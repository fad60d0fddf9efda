package dev.roost.adapter.log;

import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.proto.LogEntry.Start;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes journals that write their logs into one directory. Thread-safe. */
public final class JournalFactory implements AutoCloseable {
  public static final long DEFAULT_BUDGET_BYTES = 256_000_000;
  public static final long MIN_BUDGET_BYTES = 100_000;

  /** A power cut may lose 2 s: one of them in the queue, which leaves the other for the sync. */
  static final Duration SYNC_PERIOD = Duration.ofSeconds(1);

  private static final long ROBOT_QUEUE_BYTES = 4_000_000;
  private static final Duration EMULATION_PERIOD = Duration.ofSeconds(2);
  private static final long EMULATION_QUEUE_BYTES = 128_000_000;

  private final LogStorage storage;
  private final @Nullable WriterThread writer;
  private final Set<EntrySequencer> open = ConcurrentHashMap.newKeySet();

  /** Without a writer, time is virtual, and the agent's own thread writes. */
  private JournalFactory(LogStorage storage, @Nullable WriterThread writer) {
    this.storage = storage;
    this.writer = writer;
  }

  /**
   * A robot's journal. It never blocks the agent or throws at it: a failing disk raises an alert.
   *
   * @param budgetBytes for all of this robot's files in the directory; the oldest are deleted
   */
  public static Journal onRobot(Path directory, long budgetBytes) {
    JournalFactory logs =
        new JournalFactory(
            LogStorage.field(directory, budgetBytes),
            new WriterThread(SYNC_PERIOD, ROBOT_QUEUE_BYTES));
    return new AgentJournal(logs, logs::close);
  }

  /** For many agents in real time, which share one writer. Replaces an earlier run's logs. */
  public static JournalFactory forEmulation(Path directory) {
    RunDirectory.prepare(directory);
    WriterThread writer = new WriterThread(EMULATION_PERIOD, EMULATION_QUEUE_BYTES);
    return new JournalFactory(LogStorage.run(directory), writer);
  }

  /** For virtual time: lossless, and the same bytes each time. Replaces an earlier run's logs. */
  public static JournalFactory forSimulation(Path directory) {
    RunDirectory.prepare(directory);
    return new JournalFactory(LogStorage.run(directory), null);
  }

  /** A journal for one start of one agent. */
  public Journal newJournal() {
    return new AgentJournal(this, () -> {});
  }

  /** Finishes every log. The agents must have stopped. */
  @Override
  public void close() {
    List.copyOf(open).forEach(this::close);
    if (writer != null) {
      writer.close();
    }
  }

  void close(EntrySequencer sequencer) {
    if (open.remove(sequencer)) {
      sequencer.close();
    }
  }

  EntrySequencer sequencer(
      String id, Supplier<Start.Builder> start, long nowNanos, Consumer<Input.Trouble> trouble) {
    SeriesWriter series = new SeriesWriter(storage, id);
    EntrySink sink = writer == null ? new DirectSink(series) : writer.sink(series, trouble);
    WallClock wallClock = writer == null ? WallClock.VIRTUAL : WallClock.system(nowNanos);
    EntrySequencer sequencer = new EntrySequencer(sink, start, wallClock, nowNanos);
    open.add(sequencer);
    return sequencer;
  }
}
