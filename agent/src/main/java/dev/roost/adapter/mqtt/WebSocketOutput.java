package dev.roost.adapter.mqtt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.SecureRandom;

/** Sends each write as one binary WebSocket frame. Thread-safe. */
final class WebSocketOutput extends OutputStream {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int BINARY = 0x2;
  private static final int PONG = 0xA;
  private static final int MAX_HEADER_BYTES = 14;

  private final OutputStream out;

  WebSocketOutput(OutputStream out) {
    this.out = out;
  }

  static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    send(BINARY, bytes, offset, length);
  }

  void pong(byte[] ping) throws IOException {
    send(PONG, ping, 0, ping.length);
  }

  private synchronized void send(int opcode, byte[] bytes, int offset, int length)
      throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(MAX_HEADER_BYTES + length).put((byte) (FINAL | opcode));
    if (length < WebSocketInput.SHORT_LENGTH) {
      frame.put((byte) (MASKED | length));
    } else if (length <= 0xFFFF) {
      frame.put((byte) (MASKED | WebSocketInput.SHORT_LENGTH)).putShort((short) length);
    } else {
      frame.put((byte) (MASKED | WebSocketInput.LONG_LENGTH)).putLong(length);
    }
    byte[] mask = randomBytes(4);
    frame.put(mask);
    for (int index = 0; index < length; index++) {
      frame.put((byte) (bytes[offset + index] ^ mask[index % mask.length]));
    }
    byte[] whole = new byte[frame.flip().remaining()];
    frame.get(whole);
    out.write(whole);
  }
}
