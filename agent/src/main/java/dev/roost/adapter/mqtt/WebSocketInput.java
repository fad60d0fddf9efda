package dev.roost.adapter.mqtt;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;

/**
 * The data in a server's WebSocket frames, as one stream. Paho's own reader would allocate whatever
 * length a frame claims, beneath the reach of {@link BoundedPackets}.
 */
final class WebSocketInput extends InputStream {
  /** In place of a length, these say that one of 16 or of 64 bits follows. */
  static final int SHORT_LENGTH = 126;

  static final int LONG_LENGTH = 127;

  private static final int CLOSE = 0x8;
  private static final int PING = 0x9;

  private final DataInputStream in;
  private final WebSocketOutput answers;
  private long bytesLeftInFrame;

  WebSocketInput(InputStream in, WebSocketOutput answers) {
    this.in = new DataInputStream(in);
    this.answers = answers;
  }

  @Override
  public int read() throws IOException {
    if (!reachData()) {
      return -1;
    }
    bytesLeftInFrame--;
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!reachData()) {
      return -1;
    }
    int count = in.read(into, offset, (int) Math.min(length, bytesLeftInFrame));
    bytesLeftInFrame -= Math.max(count, 0);
    return count;
  }

  /** Returns false at the end of the connection. */
  private boolean reachData() throws IOException {
    while (bytesLeftInFrame == 0) {
      int first = in.read();
      int opcode = first & 0x0F;
      if (first < 0 || opcode == CLOSE) {
        return false;
      }
      long length = readLength();
      if (opcode < CLOSE) {
        bytesLeftInFrame = length;
      } else if (opcode == PING && length < SHORT_LENGTH) {
        answers.pong(in.readNBytes((int) length));
      } else {
        in.skipNBytes(length);
      }
    }
    return true;
  }

  private long readLength() throws IOException {
    // The top bit would mean a mask, which a server must not use.
    int code = in.readByte();
    long length =
        switch (code) {
          case SHORT_LENGTH -> in.readUnsignedShort();
          case LONG_LENGTH -> in.readLong();
          default -> code;
        };
    if (length < 0) {
      throw new ProtocolException("not a WebSocket frame");
    }
    return length;
  }
}
