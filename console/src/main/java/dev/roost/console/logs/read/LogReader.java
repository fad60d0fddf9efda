package dev.roost.console.logs.read;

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

/**
 * Reads the sound entries of one file, in the file's order, whoever wrote each. It holds no file
 * open, and needs no closing.
 */
public final class LogReader {
  private final Path path;
  private final ChunkScanner chunks;
  private final Consumer<Damage> damage;
  private final FileChannels channels = new FileChannels();
  private @Nullable ByteBuffer chunk = ByteBuffer.allocate(0);
  private boolean foundEntry;
  private boolean foundOther;
  private int channel;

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
    this.damage = damage;
    chunks = new ChunkScanner(path, size, damage);
  }

  /** Whether an MCAP file has this topic of another kind, and no entry of a log. */
  public static boolean holdsOnlyOtherTopics(Path file, String among) {
    LogReader reader = new LogReader(file, damage -> {});
    return reader.nextMessage() == null && reader.channels.foreignTopics().contains(among);
  }

  /** The next entry, or null after the last. */
  public @Nullable TimedEntry next() {
    for (McapMessage message = nextMessage(); message != null; message = nextMessage()) {
      LogEntry body = parse(message);
      if (body != null) {
        foundEntry = true;
        channel = message.channel();
        return new TimedEntry(message.sequence(), message.nanos(), checked(body));
      }
      // Only a file without CRCs can bring a damaged message this far.
      foundOther = true;
      int bytes = message.content().limit();
      damage.accept(new Damage(Damage.Kind.HOLE, chunks.position() - bytes, bytes, 0));
    }
    if (foundOther && !foundEntry) {
      throw new InputException(path + " is an MCAP file, but not a Roost log; leave it out");
    }
    return null;
  }

  /** The next message on a channel of entries. This is much quicker than {@link #next}. */
  @Nullable McapMessage nextMessage() {
    while (chunk != null) {
      if (!chunk.hasRemaining()) {
        chunk = chunks.next();
        continue;
      }
      int opcode = chunk.get();
      int length = (int) chunk.getLong();
      ByteBuffer content = chunk.slice(chunk.position(), length).order(LITTLE_ENDIAN);
      chunk.position(chunk.position() + length);
      if (opcode == Mcap.SCHEMA) {
        channels.addSchema(content);
      } else if (opcode == Mcap.CHANNEL) {
        channels.addChannel(content);
      } else if (opcode == Mcap.MESSAGE && length >= McapMessage.DATA_AT) {
        McapMessage message = new McapMessage(content);
        if (!channels.isForeign(message.channel())) {
          return message;
        }
        foundOther = true;
      }
    }
    return null;
  }

  /** The channel of the latest entry. */
  int channel() {
    return channel;
  }

  FileChannels channels() {
    return channels;
  }

  boolean metCompression() {
    return chunks.metCompression();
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

  private static @Nullable LogEntry parse(McapMessage message) {
    try {
      LogEntry body = LogEntry.parseFrom(message.data());
      return message.nanos() >= 0 && body.getSerializedSize() > 0 ? body : null;
    } catch (InvalidProtocolBufferException malformed) {
      return null;
    }
  }

  private LogEntry checked(LogEntry body) {
    LogEntry.Start start = body.getStart();
    if (body.hasStart() && start.getFormat() != LogFormat.VERSION) {
      throw new InputException(
          "%s has log format %s, and this Roost reads format %s; use Roost %s or later"
              .formatted(path, start.getFormat(), LogFormat.VERSION, start.getRoostVersion()));
    }
    return body;
  }
}
