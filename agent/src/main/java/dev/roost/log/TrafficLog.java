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

  /**
   * Starts the series {@code traffic.<number>.mcap} after any that the directory already holds.
   *
   * @param budgetBytes for the whole series, or {@link Long#MAX_VALUE} to keep it all
   * @param trouble hears when the disk fails, and when it is back
   */
  public TrafficLog(
      Path directory, long budgetBytes, String missionText, Consumer<Input.Trouble> trouble) {
    revision = Revision.newBuilder().setText(missionText).build();
    Sink sink = writer.sink(new Series(Storage.field(directory, budgetBytes), "traffic"), trouble);
    scribe = new Scribe(sink, this::start, Logs.SYSTEM_CLOCK, System.nanoTime());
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
