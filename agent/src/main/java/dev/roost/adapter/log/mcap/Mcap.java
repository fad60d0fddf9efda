package dev.roost.adapter.log.mcap;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** The format's constants. A record is an opcode, a 64-bit length and that many bytes. */
public final class Mcap {
  /** Begins and ends a file. */
  public static final ByteString MAGIC = ByteString.fromHex("894d434150300d0a");

  public static final int HEADER = 0x01;
  public static final int FOOTER = 0x02;
  public static final int SCHEMA = 0x03;
  public static final int CHANNEL = 0x04;
  public static final int MESSAGE = 0x05;
  public static final int CHUNK = 0x06;
  public static final int MESSAGE_INDEX = 0x07;
  public static final int CHUNK_INDEX = 0x08;
  public static final int STATISTICS = 0x0B;
  public static final int SUMMARY_OFFSET = 0x0E;
  public static final int DATA_END = 0x0F;

  /** The opcode and the length. */
  public static final int RECORD_PREFIX_BYTES = 9;

  public static final int FOOTER_CONTENT_BYTES = 20;

  private Mcap() {}

  /** The CRC-32 of the remaining bytes, which stay unread. */
  public static int crc(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes.duplicate());
    return (int) crc.getValue();
  }
}
