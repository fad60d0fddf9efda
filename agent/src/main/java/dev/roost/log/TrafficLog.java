package dev.roost.log;

import dev.roost.core.Input;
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
  private final WriterThread writer = new WriterThread(Logs.SYNC_PERIOD, QUEUE_BYTES);
  private final Scribe scribe;
  private Revision revision;
  private boolean closed;

  private TrafficLog(Series series, String missionText, Consumer<Input.Trouble> trouble) {
    revision = Revision.newBuilder().setText(missionText).build();
    Sink sink = writer.sink(series, trouble);
    long nowNanos = System.nanoTime();
    scribe = new Scribe(sink, this::start, WallClock.system(nowNanos), nowNanos);
  }

  /**
   * Goes on with the series {@code traffic.<number>.mcap} in this directory.
   *
   * @param budgetBytes for the whole series, or {@link Long#MAX_VALUE} to keep it all
   * @param trouble hears when the disk fails, and when it is back
   */
  public static TrafficLog inDirectory(
      Path directory, long budgetBytes, String missionText, Consumer<Input.Trouble> trouble) {
    Series series = new Series(Storage.field(directory, budgetBytes), "traffic");
    return new TrafficLog(series, missionText, trouble);
  }

  /** Writes one new file. Only after a gap do numbered ones follow beside it. */
  public static TrafficLog inFile(Path file, String missionText, Consumer<Input.Trouble> trouble) {
    Storage storage = Storage.oneFile(file.toAbsolutePath().resolveSibling(""));
    String stem = String.valueOf(file.getFileName()).replace(LogFormat.EXTENSION, "");
    Series series = new Series(storage, new SeriesFiles(storage, stem, file));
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
    scribe.write(System.nanoTime(), step.build());
  }

  @Override
  public synchronized void close() {
    write(new Input.Stop());
    closed = true;
    scribe.close();
    writer.close();
  }

  private Start.Builder start() {
    return LogFormat.newStart().setBoot(boot).setRevision(revision);
  }
}
