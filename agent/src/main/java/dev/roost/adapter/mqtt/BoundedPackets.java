package dev.roost.adapter.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.Objects;

/**
 * A stream of MQTT packets in which an oversized message has lost its payload. Paho allocates
 * whatever length a packet claims, up to 256 MB, so one message could exhaust a robot's heap.
 */
final class BoundedPackets extends InputStream {
  private static final int PUBLISH = 3;
  private static final int QOS_BITS = 0b0110;

  /** In a byte of a packet's length: another follows. */
  static final int MORE = 0x80;

  private final DataInputStream source;
  private final int maxPacketBytes;

  /** The start of the current packet, which has been taken from the source already. */
  private ByteArrayInputStream head = new ByteArrayInputStream(new byte[0]);

  private int bytesAfterHead;

  BoundedPackets(InputStream source, int maxPacketBytes) {
    this.source = new DataInputStream(source);
    this.maxPacketBytes = maxPacketBytes;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    if (head.available() == 0 && bytesAfterHead == 0 && !startPacket()) {
      return -1;
    }
    if (head.available() > 0) {
      return head.read(into, offset, length);
    }
    int count = source.read(into, offset, Math.min(length, bytesAfterHead));
    bytesAfterHead -= Math.max(count, 0);
    return count;
  }

  private boolean startPacket() throws IOException {
    int typeAndFlags = source.read();
    if (typeAndFlags < 0) {
      return false;
    }
    int length = readLength();
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    start.write(typeAndFlags);
    if (length <= maxPacketBytes) {
      writeLength(length, start);
      bytesAfterHead = length;
    } else if (typeAndFlags >> 4 == PUBLISH) {
      int topicBytes = source.readUnsignedShort();
      int idBytes = (typeAndFlags & QOS_BITS) == 0 ? 0 : 2;
      int kept = 2 + topicBytes + idBytes;
      writeLength(kept, start);
      start.write(topicBytes >> 8);
      start.write(topicBytes);
      start.write(source.readNBytes(topicBytes + idBytes));
      source.skipNBytes(length - kept);
    } else {
      throw new ProtocolException("not an MQTT packet");
    }
    head = new ByteArrayInputStream(start.toByteArray());
    return true;
  }

  private int readLength() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = source.readUnsignedByte();
      length |= (digit & ~MORE) << shift;
      if (digit < MORE) {
        return length;
      }
    }
    throw new ProtocolException("not an MQTT packet");
  }

  static void writeLength(int length, ByteArrayOutputStream out) {
    int rest = length;
    for (; rest >= MORE; rest >>= 7) {
      out.write(rest | MORE);
    }
    out.write(rest);
  }
}
