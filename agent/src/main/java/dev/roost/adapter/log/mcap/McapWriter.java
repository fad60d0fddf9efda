package dev.roost.adapter.log.mcap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Writes one indexed MCAP file. Chunks are small and each has a CRC, so a file that is cut short
 * loses little, and a reader can tell exactly what is sound. Not thread-safe.
 */
public final class McapWriter {
  /** Also about what a writer and a reader hold in memory, and there may be thousands of them. */
  private static final int CHUNK_BYTES = 8 * 1024;

  /** One write is cheaper than several, but a larger chunk is not worth a copy. */
  private static final int MOST_JOINED_BYTES = 8 * CHUNK_BYTES;

  /** Where the file's bytes go. */
  public interface Output {
    void append(ByteBuffer bytes) throws IOException;
  }

  private final Output output;
  private final ChannelList channelList;
  private final CRC32 dataCrc = new CRC32();
  private final RecordBuffer chunkIndexes = new RecordBuffer();
  private final long[] messagesByChannel;
  private final TimeSpan span = new TimeSpan();
  private Chunk chunk = new Chunk();
  private int chunks;
  private long writtenBytes;

  /**
   * Writes the head of the file.
   *
   * @param library names the program that writes it
   */
  public McapWriter(Output output, String library, ChannelList channelList) throws IOException {
    this.output = output;
    this.channelList = channelList;
    messagesByChannel = new long[channelList.size()];
    RecordBuffer head = new RecordBuffer().raw(Mcap.MAGIC.asReadOnlyByteBuffer());
    head.begin(Mcap.HEADER).string(/* profile */ "").string(library).end();
    append(head.raw(channelList.schemas().bytes()).raw(channelList.channels().bytes()).bytes());
  }

  /**
   * Adds a message to the current chunk.
   *
   * @return whether that filled the chunk, so that all messages so far have gone to the output
   */
  public boolean write(int channel, int sequence, long nanos, byte[] data) throws IOException {
    chunk.add(channel, sequence, nanos, data);
    messagesByChannel[channel]++;
    span.include(nanos);
    boolean full = chunk.size() >= CHUNK_BYTES;
    if (full) {
      flush();
    }
    return full;
  }

  /** Ends the current chunk, if it holds anything, and hands it to the output. */
  public void flush() throws IOException {
    if (chunk.size() > 0) {
      List<ByteBuffer> parts = chunk.seal(writtenBytes, chunkIndexes);
      if (chunk.size() <= MOST_JOINED_BYTES) {
        RecordBuffer joined = new RecordBuffer();
        parts.forEach(joined::raw);
        parts = List.of(joined.bytes());
      }
      for (ByteBuffer part : parts) {
        append(part);
      }
      chunks++;
      chunk = new Chunk();
    }
  }

  /** What the file would come to without its summary's fixed part. */
  public long sizeBytes() {
    return writtenBytes + chunk.size() + chunkIndexes.size();
  }

  /** Ends the file with its summary and footer. */
  public void finish() throws IOException {
    flush();
    append(new RecordBuffer().begin(Mcap.DATA_END).u32((int) dataCrc.getValue()).end().bytes());

    RecordBuffer summary = new RecordBuffer();
    RecordBuffer offsets = new RecordBuffer();
    addGroup(Mcap.SCHEMA, channelList.schemas(), summary, offsets);
    addGroup(Mcap.CHANNEL, channelList.channels(), summary, offsets);
    addGroup(Mcap.STATISTICS, statistics(), summary, offsets);
    addGroup(Mcap.CHUNK_INDEX, chunkIndexes, summary, offsets);
    long offsetsStart = writtenBytes + summary.size();
    summary.raw(offsets.bytes());

    // The footer's CRC covers its own length, so that cannot be filled in afterwards.
    summary.u8(Mcap.FOOTER).u64(Mcap.FOOTER_CONTENT_BYTES).u64(writtenBytes).u64(offsetsStart);
    append(summary.u32(Mcap.crc(summary.bytes())).raw(Mcap.MAGIC.asReadOnlyByteBuffer()).bytes());
  }

  private void addGroup(
      int opcode, RecordBuffer group, RecordBuffer summary, RecordBuffer offsets) {
    if (group.size() > 0) {
      offsets.begin(Mcap.SUMMARY_OFFSET).u8(opcode);
      offsets.u64(writtenBytes + summary.size()).u64(group.size()).end();
      summary.raw(group.bytes());
    }
  }

  private RecordBuffer statistics() {
    RecordBuffer counts = new RecordBuffer();
    for (int channel = 0; channel < messagesByChannel.length; channel++) {
      counts.u16(channel).u64(messagesByChannel[channel]);
    }
    RecordBuffer record = new RecordBuffer().begin(Mcap.STATISTICS);
    record
        .u64(Arrays.stream(messagesByChannel).sum())
        .u16(channelList.schemaCount())
        .u32(channelList.size());
    record.u32(/* attachments */ 0).u32(/* metadata records */ 0).u32(chunks);
    return span.writeTo(record).sized(counts.bytes()).end();
  }

  private void append(ByteBuffer bytes) throws IOException {
    dataCrc.update(bytes.duplicate());
    writtenBytes += bytes.remaining();
    output.append(bytes);
  }
}
