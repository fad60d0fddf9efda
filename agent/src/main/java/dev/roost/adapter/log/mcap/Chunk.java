package dev.roost.adapter.log.mcap;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/** Messages on their way into one chunk. They stay uncompressed, which every reader can take. */
final class Chunk {
  private final RecordBuffer records = new RecordBuffer();
  private final Map<Integer, RecordBuffer> indexByChannel = new TreeMap<>();
  private final TimeSpan span = new TimeSpan();

  void add(int channel, int sequence, long nanos, byte[] data) {
    indexByChannel.computeIfAbsent(channel, id -> new RecordBuffer()).u64(nanos).u64(size());
    records.begin(Mcap.MESSAGE).u16(channel).u32(sequence).u64(nanos).u64(nanos);
    records.raw(ByteBuffer.wrap(data)).end();
    span.include(nanos);
  }

  int size() {
    return records.size();
  }

  /**
   * The chunk's record and its message indexes.
   *
   * @param offset where they will stand in the file
   * @param chunkIndexes gets the record that points to them
   */
  ByteBuffer seal(long offset, RecordBuffer chunkIndexes) {
    RecordBuffer sealed = span.writeTo(new RecordBuffer().begin(Mcap.CHUNK));
    sealed.u64(size()).u32(Mcap.crc(records.bytes())).string("");
    int chunkBytes = sealed.u64(size()).raw(records.bytes()).end().size();

    RecordBuffer indexOffsets = new RecordBuffer();
    indexByChannel.forEach(
        (channel, index) -> {
          indexOffsets.u16(channel).u64(offset + sealed.size());
          sealed.begin(Mcap.MESSAGE_INDEX).u16(channel).sized(index.bytes()).end();
        });

    span.writeTo(chunkIndexes.begin(Mcap.CHUNK_INDEX)).u64(offset).u64(chunkBytes);
    chunkIndexes.sized(indexOffsets.bytes()).u64(sealed.size() - chunkBytes);
    chunkIndexes.string("").u64(size()).u64(size()).end();
    return sealed.bytes();
  }
}
