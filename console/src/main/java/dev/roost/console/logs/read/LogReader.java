package dev.roost.console.logs.read;

import static dev.roost.adapter.log.mcap.Mcap.RECORD_PREFIX_BYTES;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.roost.InputException;
import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.adapter.log.mcap.Mcap;
import dev.roost.proto.LogEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the sound entries of one file, in order. It holds no file open, and needs no closing. */
public final class LogReader {
  // Offsets within the content of a message record.
  private static final int SEQUENCE_AT = 2;
  private static final int LOG_TIME_AT = 6;
  private static final int DATA_AT = 22;

  private final Path path;
  private final ChunkScanner chunks;
  private @Nullable ByteBuffer chunk = ByteBuffer.allocate(0);
  private boolean startDue = true;

  /**
   * Reads the file as far as it goes now.
   *
   * @param damage hears of each stretch that is skipped, before the entry that follows it
   * @throws InputException now or later, if the file is unreadable or not a log of this format
   */
  public LogReader(Path path, Consumer<Damage> damage) {
    this(path, sizeOf(path), damage);
  }

  LogReader(Path path, long size, Consumer<Damage> damage) {
    this.path = path;
    chunks =
        new ChunkScanner(
            path,
            size,
            skipped -> {
              startDue = false;
              damage.accept(skipped);
            });
  }

  /** The next entry, or null after the last. */
  public @Nullable TimedEntry next() {
    while (chunk != null) {
      if (!chunk.hasRemaining()) {
        chunk = chunks.next();
        continue;
      }
      if (chunk.remaining() < RECORD_PREFIX_BYTES) {
        throw foreign();
      }
      int opcode = chunk.get();
      long length = chunk.getLong();
      if (length < 0 || length > chunk.remaining()) {
        throw foreign();
      }
      ByteBuffer content = chunk.slice(chunk.position(), (int) length).order(LITTLE_ENDIAN);
      chunk.position(chunk.position() + (int) length);
      if (opcode == Mcap.MESSAGE) {
        return checked(decode(content));
      }
    }
    return null;
  }

  long bytesRead() {
    return chunks.position();
  }

  static long sizeOf(Path path) {
    try {
      return Files.size(path);
    } catch (IOException failure) {
      throw new InputException("cannot read " + path + "; check its name and permissions", failure);
    }
  }

  private TimedEntry decode(ByteBuffer message) {
    if (message.limit() < DATA_AT || message.getLong(LOG_TIME_AT) < 0) {
      throw foreign();
    }
    try {
      return new TimedEntry(
          message.getInt(SEQUENCE_AT),
          message.getLong(LOG_TIME_AT),
          LogEntry.parseFrom(message.position(DATA_AT)));
    } catch (InvalidProtocolBufferException malformed) {
      throw foreign();
    }
  }

  private TimedEntry checked(TimedEntry entry) {
    LogEntry.Start start = entry.body().getStart();
    if (startDue && start.getFormat() == 0) {
      throw foreign();
    }
    startDue = false;
    if (entry.body().hasStart() && start.getFormat() != LogFormat.VERSION) {
      throw new InputException(
          "%s has log format %s, and this Roost reads format %s; use Roost %s or later"
              .formatted(path, start.getFormat(), LogFormat.VERSION, start.getRoostVersion()));
    }
    return entry;
  }

  private InputException foreign() {
    return new InputException(path + " is an MCAP file, but not a Roost log; leave it out");
  }
}
