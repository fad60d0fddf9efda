package dev.roost.adapter.log.mcap;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** A growing buffer that spells MCAP's records and field types. */
final class RecordBuffer {
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private int contentStart;

  /** Starts a record, whose fields follow up to {@link #end}. */
  RecordBuffer begin(int opcode) {
    contentStart = u8(opcode).u64(0).size();
    return this;
  }

  RecordBuffer end() {
    return endAfter(0);
  }

  /** Ends a record whose last bytes are kept elsewhere. */
  RecordBuffer endAfter(int moreBytes) {
    buffer.putLong(contentStart - Long.BYTES, (long) size() - contentStart + moreBytes);
    return this;
  }

  RecordBuffer u8(int value) {
    room(Byte.BYTES).put((byte) value);
    return this;
  }

  RecordBuffer u16(int value) {
    room(Short.BYTES).putShort((short) value);
    return this;
  }

  RecordBuffer u32(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  RecordBuffer u64(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  RecordBuffer string(String text) {
    return sized(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  /** Bytes after their 32-bit length, as strings, arrays and maps are stored. */
  RecordBuffer sized(ByteBuffer bytes) {
    return u32(bytes.remaining()).raw(bytes);
  }

  RecordBuffer raw(ByteBuffer bytes) {
    room(bytes.remaining()).put(bytes);
    return this;
  }

  int size() {
    return buffer.position();
  }

  /** A view of what has been written so far. */
  ByteBuffer bytes() {
    return buffer.slice(0, size());
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      int capacity = Math.max(size() + bytes, 32 + size() + size() / 2);
      buffer = ByteBuffer.allocate(capacity).order(LITTLE_ENDIAN).put(bytes());
    }
    return buffer;
  }
}
