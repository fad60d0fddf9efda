package dev.roost.console.logs.read;

import static dev.roost.adapter.log.mcap.Mcap.RECORD_PREFIX_BYTES;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.adapter.log.mcap.Mcap;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Walks an MCAP file from its start, and finds the sound chunks, past any damage. A schema, channel
 * or message outside the chunks is given as if it were a chunk by itself.
 */
final class ChunkScanner {
  private static final int MIN_PADDING_BYTES = 32;

  /** Of a record outside the chunks. No entry or schema of a log comes near it. */
  private static final int MAX_RECORD_BYTES = 32 << 20;

  private final Path path;
  private final FileWindow file;
  private final Consumer<Damage> damage;
  private long position;

  /** Lengths outside chunks have no CRC, so a search for the next chunk goes back to here. */
  private long verifiedEnd;

  private boolean dataEnded;
  private boolean done;
  private boolean chunked;
  private boolean compressed;

  ChunkScanner(Path path, long size, Consumer<Damage> damage) {
    this.path = path;
    this.damage = damage;
    file = new FileWindow(path, size);
    ByteBuffer head = file.at(0, Mcap.MAGIC.size());
    int matching = head.mismatch(Mcap.MAGIC.asReadOnlyByteBuffer());
    if (matching < 0) {
      position = Mcap.MAGIC.size();
    } else if (matching < head.limit() && head.get(matching) != 0) {
      throw new InputException(path + " is not an MCAP file; give the .mcap files of a Roost log");
    }
  }

  long position() {
    return position;
  }

  /** Whether a chunk so far was compressed. */
  boolean metCompression() {
    return compressed;
  }

  /** The records of the next sound chunk, or null at the end of the file. */
  @Nullable ByteBuffer next() {
    ByteBuffer records = null;
    while (records == null && !done) {
      ByteBuffer prefix = file.at(position, RECORD_PREFIX_BYTES);
      if (!beginsWholeRecord(prefix)) {
        skipDamage();
      } else if (prefix.get(0) == Mcap.CHUNK) {
        records = takeChunk();
      } else {
        records = takeRecord(prefix.get(0), prefix.getLong(1));
      }
    }
    return records;
  }

  private boolean beginsWholeRecord(ByteBuffer prefix) {
    return position > 0
        && prefix.limit() == RECORD_PREFIX_BYTES
        && prefix.get(0) != 0
        && prefix.getLong(1) > 0
        && prefix.getLong(1) <= file.size() - position - RECORD_PREFIX_BYTES;
  }

  private @Nullable ByteBuffer takeRecord(int opcode, long length) {
    long start = position;
    position += RECORD_PREFIX_BYTES + length;
    dataEnded |= opcode == Mcap.DATA_END && length == Integer.BYTES;
    // One byte more than the magic, so that anything after it shows.
    done =
        opcode == Mcap.FOOTER
            && ByteString.copyFrom(file.at(position, Mcap.MAGIC.size() + 1)).equals(Mcap.MAGIC);
    if (dataEnded || opcode < Mcap.SCHEMA || opcode > Mcap.MESSAGE || length > MAX_RECORD_BYTES) {
      return null;
    }
    if (opcode == Mcap.MESSAGE) {
      verifiedEnd = start + 1;
    }
    return file.at(start, (int) (position - start));
  }

  private @Nullable ByteBuffer takeChunk() {
    ChunkRecord chunk = ChunkRecord.at(file, position);
    if (chunk != null && chunk.hasUnknownCompression() && !chunked) {
      throw new InputException(
          "%s is compressed with %s, and Roost reads zstd and lz4; convert it with 'mcap decompress'"
              .formatted(path, chunk.compression()));
    }
    ByteBuffer records = chunk == null ? null : chunk.records(file);
    if (chunk == null || records == null) {
      skipDamage();
      return null;
    }
    chunked = true;
    compressed |= !chunk.compression().isEmpty();
    position = chunk.end();
    verifiedEnd = position;
    return records;
  }

  /** Whether reading can go on from here. A message within a damaged chunk is no such place. */
  private boolean isSoundAt(long start, boolean amongLooseMessages) {
    int opcode = file.at(start, 1).get(0);
    if (opcode == Mcap.MESSAGE && amongLooseMessages) {
      return McapMessage.seemsToBegin(
          file.at(start, RECORD_PREFIX_BYTES + McapMessage.DATA_AT), file.size() - start);
    }
    ChunkRecord chunk = opcode == Mcap.CHUNK ? ChunkRecord.at(file, start) : null;
    return chunk != null && chunk.size() > 0 && chunk.records(file) != null;
  }

  private void skipDamage() {
    long padding = file.startOfPadding(verifiedEnd);
    for (long start = verifiedEnd; start < padding; start++) {
      if (isSoundAt(start, /* amongLooseMessages= */ !chunked && verifiedEnd > 0)) {
        long from = position < start ? position : verifiedEnd;
        damage.accept(new Damage(Damage.Kind.HOLE, from, start - from, 0));
        position = start;
        dataEnded = false;
        return;
      }
    }
    // A few zeros at the end are more likely part of a number than padding.
    long end =
        file.size() - padding < MIN_PADDING_BYTES ? file.size() : Math.max(padding, position);
    Damage.Kind kind = dataEnded ? Damage.Kind.INDEX : Damage.Kind.CUT;
    damage.accept(new Damage(kind, position, end - position, file.size() - end));
    done = true;
  }
}
