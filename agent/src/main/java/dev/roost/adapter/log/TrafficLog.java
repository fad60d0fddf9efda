package dev.roost.adapter.log;

import dev.roost.core.step.Input;
import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry.Start;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Revision;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.function.Consumer;

/** Logs a broker's traffic as the inputs of a listener that does nothing. Thread-safe. */
public final class TrafficLog implements AutoCloseable {
  private static final long QUEUE_BYTES = 64_000_000;

  private final long boot = new SecureRandom().nextLong();
  private final WriterThread writer = new WriterThread(JournalFactory.SYNC_PERIOD, QUEUE_BYTES);
  private final EntrySequencer sequencer;
  private Revision revision;
  private boolean closed;

  private TrafficLog(SeriesWriter series, String missionText, Consumer<Input.Trouble> trouble) {
    revision = Revision.newBuilder().setText(missionText).build();
    EntrySink sink = writer.sink(series, trouble);
    long nowNanos = System.nanoTime();
    sequencer = new EntrySequencer(sink, this::start, WallClock.system(nowNanos), nowNanos);
  }

  /**
   * Goes on with the series {@code traffic.<number>.mcap} in this directory.
   *
   * @param budgetBytes for the whole series, or {@link Long#MAX_VALUE} to keep it all
   * @param trouble hears when the disk fails, and when it is back
   */
  public static TrafficLog inDirectory(
      Path directory, long budgetBytes, String missionText, Consumer<Input.Trouble> trouble) {
    SeriesWriter series = new SeriesWriter(LogStorage.field(directory, budgetBytes), "traffic");
    return new TrafficLog(series, missionText, trouble);
  }

  /** Writes one new file. Only after a gap do numbered ones follow beside it. */
  public static TrafficLog inFile(Path file, String missionText, Consumer<Input.Trouble> trouble) {
    LogStorage storage = LogStorage.oneFile(file.toAbsolutePath().resolveSibling(""));
    String stem = String.valueOf(file.getFileName()).replace(LogFormat.EXTENSION, "");
    SeriesWriter series = new SeriesWriter(storage, new SeriesFiles(storage, stem, file));
    return new TrafficLog(series, missionText, trouble);
  }

  public synchronized void write(Input input) {
    if (closed) {
      return;
    }
    Step.Builder step = StepEncoder.input(input);
    Envelope message = step.getReceived().getEnvelope();
    if (message.getRevision().getNumber() > revision.getNumber()) {
      revision = message.getRevision();
      step.setRevision(revision);
    }
    sequencer.write(System.nanoTime(), step.build());
  }

  @Override
  public synchronized void close() {
    write(new Input.Stop());
    closed = true;
    sequencer.close();
    writer.close();
  }

  private Start.Builder start() {
    return LogFormat.newStart().setBoot(boot).setRevision(revision);
  }
}
