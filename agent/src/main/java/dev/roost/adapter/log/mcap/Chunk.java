package dev.roost.adapter.log.mcap;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Messages on their way into one chunk. They stay uncompressed, which every reader can take. */
final class Chunk {
  private final RecordBuffer records = new RecordBuffer();
  private final Map<Integer, RecordBuffer> indexByChannel = new TreeMap<>();
  private final TimeSpan span = new TimeSpan();

  /** The data of the last message. It may hold a large map, so it is not copied with the rest. */
  private byte[] lastData = {};

  void add(int channel, int sequence, long nanos, byte[] data) {
    records.raw(ByteBuffer.wrap(lastData));
    indexByChannel
        .computeIfAbsent(channel, id -> new RecordBuffer())
        .u64(nanos)
        .u64(records.size());
    records
        .begin(Mcap.MESSAGE)
        .u16(channel)
        .u32(sequence)
        .u64(nanos)
        .u64(nanos)
        .endAfter(data.length);
    lastData = data;
    span.include(nanos);
  }

  int size() {
    return records.size() + lastData.length;
  }

  /**
   * The chunk's record and its message indexes, in parts.
   *
   * @param offset where they will stand in the file
   * @param chunkIndexes gets the record that points to them
   */
  List<ByteBuffer> seal(long offset, RecordBuffer chunkIndexes) {
    CRC32 crc = new CRC32();
    crc.update(records.bytes());
    crc.update(lastData);
    RecordBuffer head = span.writeTo(new RecordBuffer().begin(Mcap.CHUNK));
    head.u64(size()).u32((int) crc.getValue()).string("").u64(size()).endAfter(size());
    int chunkBytes = head.size() + size();

    RecordBuffer indexes = new RecordBuffer();
    RecordBuffer indexOffsets = new RecordBuffer();
    indexByChannel.forEach(
        (channel, index) -> {
          indexOffsets.u16(channel).u64(offset + chunkBytes + indexes.size());
          indexes.begin(Mcap.MESSAGE_INDEX).u16(channel).sized(index.bytes()).end();
        });

    span.writeTo(chunkIndexes.begin(Mcap.CHUNK_INDEX)).u64(offset).u64(chunkBytes);
    chunkIndexes.sized(indexOffsets.bytes()).u64(indexes.size());
    chunkIndexes.string("").u64(size()).u64(size()).end();
    return List.of(head.bytes(), records.bytes(), ByteBuffer.wrap(lastData), indexes.bytes());
  }
}
