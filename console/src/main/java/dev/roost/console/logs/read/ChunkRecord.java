package dev.roost.console.logs.read;

import static dev.roost.adapter.log.mcap.Mcap.RECORD_PREFIX_BYTES;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.roost.adapter.log.mcap.Mcap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of an MCAP file, as its head describes it.
 *
 * @param size of its records, once they are unpacked
 * @param crc of those records; 0 if the writer computed none
 * @param compression empty for none
 */
record ChunkRecord(long dataStart, long end, int size, int crc, String compression) {
  /** Far above what tools write. It keeps a wrong length from exhausting memory. */
  private static final int MAX_BYTES = 256 << 20;

  private static final int MAX_COMPRESSION_NAME = 16;

  // Offsets from the opcode.
  private static final int SIZE_AT = 25;
  private static final int CRC_AT = 33;
  private static final int COMPRESSION_AT = 37;
  private static final int NAME_AT = 41;

  /** The chunk at this position, if its lengths agree with each other and it fits in the file. */
  static @Nullable ChunkRecord at(FileWindow file, long start) {
    ByteBuffer head = file.at(start, NAME_AT + MAX_COMPRESSION_NAME + Long.BYTES);
    int nameLength = head.limit() < NAME_AT ? -1 : head.getInt(COMPRESSION_AT);
    if (nameLength < 0 || nameLength > head.limit() - NAME_AT - Long.BYTES) {
      return null;
    }
    int dataAt = NAME_AT + nameLength + Long.BYTES;
    long size = head.getLong(SIZE_AT);
    long stored = head.getLong(dataAt - Long.BYTES);
    if (size < 0
        || size > MAX_BYTES
        || stored < 0
        || stored > Math.min(MAX_BYTES, file.size() - start - dataAt)
        || head.getLong(1) != dataAt - RECORD_PREFIX_BYTES + stored) {
      return null;
    }
    String compression = ISO_8859_1.decode(head.slice(NAME_AT, nameLength)).toString();
    return new ChunkRecord(
        start + dataAt, start + dataAt + stored, (int) size, head.getInt(CRC_AT), compression);
  }

  /** Whether it names a compression other than the two that the MCAP registry lists. */
  boolean hasUnknownCompression() {
    return compression.matches("(?!zstd$|lz4$)\\w+");
  }

  /** Its records, or null if they are damaged. */
  @Nullable ByteBuffer records(FileWindow file) {
    ByteBuffer stored = file.at(dataStart, (int) (end - dataStart));
    ByteBuffer records = compression.isEmpty() ? stored : unpack(stored);
    return records != null
            && records.remaining() == size
            && (crc == 0 || crc == Mcap.crc(records))
            && holdsWholeRecords(records)
        ? records
        : null;
  }

  private @Nullable ByteBuffer unpack(ByteBuffer stored) {
    InputStream packed =
        new ByteArrayInputStream(stored.array(), stored.arrayOffset(), stored.remaining());
    try (InputStream in =
        compression.equals("zstd")
            ? new ZstdInputStreamNoFinalizer(packed)
            : new FramedLZ4CompressorInputStream(packed, /* decompressConcatenated= */ true)) {
      return ByteBuffer.wrap(in.readNBytes(size + 1)).order(LITTLE_ENDIAN);
    } catch (IOException | IllegalArgumentException damaged) {
      return null;
    }
  }

  /** With no CRC, this is what shows a chunk that a power cut left half full of zeros. */
  private static boolean holdsWholeRecords(ByteBuffer records) {
    for (int at = 0; at < records.limit(); ) {
      int room = records.limit() - at - RECORD_PREFIX_BYTES;
      long length = room < 0 || records.get(at) == 0 ? -1 : records.getLong(at + 1);
      if (length < 0 || length > room) {
        return false;
      }
      at += RECORD_PREFIX_BYTES + (int) length;
    }
    return true;
  }
}
