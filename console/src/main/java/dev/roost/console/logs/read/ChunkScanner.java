package dev.roost.console.logs.read;

import static dev.roost.adapter.log.mcap.Mcap.RECORD_PREFIX_BYTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import dev.roost.InputException;
import dev.roost.adapter.log.mcap.Mcap;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks an MCAP file from its start, and finds the sound chunks, past any damage. */
final class ChunkScanner {
  /** Far above the largest entry. It keeps a wrong length from exhausting memory. */
  private static final int MAX_CHUNK_BYTES = 32 << 20;

  private static final int MIN_PADDING_BYTES = 32;

  // Offsets from the opcode of a chunk. The last two hold if it is uncompressed.
  private static final int SIZE_AT = 25;
  private static final int CRC_AT = 33;
  private static final int COMPRESSION_AT = 37;
  private static final int RECORDS_LENGTH_AT = 41;
  private static final int RECORDS_AT = 49;

  private final Path path;
  private final FileWindow file;
  private final Consumer<Damage> damage;
  private long position;

  /** Lengths outside chunks have no CRC, so a search for the next chunk goes back to here. */
  private long verifiedEnd;

  private boolean dataEnded;
  private boolean done;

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

  /** The records of the next sound chunk, or null at the end of the file. */
  @Nullable ByteBuffer next() {
    while (!done) {
      ByteBuffer prefix = file.at(position, RECORD_PREFIX_BYTES);
      if (!beginsWholeRecord(prefix)) {
        skipDamage();
      } else if (prefix.get(0) == Mcap.CHUNK) {
        ByteBuffer records = chunkAt(position);
        if (records != null) {
          position += RECORDS_AT + records.remaining();
          verifiedEnd = position;
          return records;
        }
        refuseIfCompressed();
        skipDamage();
      } else {
        skipRecord(prefix.get(0), prefix.getLong(1));
      }
    }
    return null;
  }

  private boolean beginsWholeRecord(ByteBuffer prefix) {
    return position > 0
        && prefix.limit() == RECORD_PREFIX_BYTES
        && prefix.get(0) != 0
        && prefix.getLong(1) > 0
        && prefix.getLong(1) <= file.size() - position - RECORD_PREFIX_BYTES;
  }

  private void skipRecord(int opcode, long length) {
    long end = position + RECORD_PREFIX_BYTES + length;
    dataEnded |= opcode == Mcap.DATA_END && length == Integer.BYTES;
    // One byte more than the magic, so that anything after it shows.
    done =
        opcode == Mcap.FOOTER
            && ByteString.copyFrom(file.at(end, Mcap.MAGIC.size() + 1)).equals(Mcap.MAGIC);
    position = end;
  }

  private @Nullable ByteBuffer chunkAt(long start) {
    ByteBuffer head = file.at(start, RECORDS_AT);
    if (head.limit() < RECORDS_AT) {
      return null;
    }
    long size = head.getLong(SIZE_AT);
    if (size <= 0
        || size > Math.min(MAX_CHUNK_BYTES, file.size() - start - RECORDS_AT)
        || head.getLong(1) != RECORDS_AT - RECORD_PREFIX_BYTES + size
        || head.getInt(COMPRESSION_AT) != 0
        || head.getLong(RECORDS_LENGTH_AT) != size) {
      return null;
    }
    ByteBuffer records = file.at(start + RECORDS_AT, (int) size);
    return Mcap.crc(records) == head.getInt(CRC_AT) ? records : null;
  }

  private void refuseIfCompressed() {
    String head = ISO_8859_1.decode(file.at(position, RECORDS_AT)).toString();
    if (head.startsWith("\4\0\0\0zstd", COMPRESSION_AT)
        || head.startsWith("\3\0\0\0lz4", COMPRESSION_AT)) {
      throw new InputException(
          path + " is compressed, so Roost did not write it; give the original log");
    }
  }

  private void skipDamage() {
    long padding = file.startOfPadding(verifiedEnd);
    for (long start = verifiedEnd; start < padding; start++) {
      if (file.at(start, 1).get(0) == Mcap.CHUNK && chunkAt(start) != null) {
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
