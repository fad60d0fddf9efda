package dev.roost.adapter.mqtt;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream of MQTT 3.1.1 packets whose first, the CONNECT, gets a user name and a password. Paho
 * cannot be given them: it takes full-width characters and emoji for invalid UTF-8, and hangs up.
 */
final class LoginOutput extends OutputStream {
  /** Among the bytes that follow the packet's length: after the protocol's name and level. */
  private static final int FLAGS_INDEX = 7;

  private static final int[] FLAG_OF_FIELD = {0x80, 0x40};

  private final OutputStream out;
  private final List<byte[]> login;

  /** Null once it has been sent. Paho flushes after each packet. */
  private @Nullable ByteArrayOutputStream connect = new ByteArrayOutputStream();

  /** The login is empty, a user name, or that and a password. */
  LoginOutput(OutputStream out, List<byte[]> login) {
    this.out = out;
    this.login = login;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    (connect == null ? out : connect).write(bytes, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (connect != null && connect.size() > 0) {
      out.write(withLogin(connect.toByteArray()));
      connect = null;
    }
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private byte[] withLogin(byte[] packet) throws IOException {
    int start = 2;
    while ((packet[start - 1] & BoundedPackets.MORE) != 0) {
      start++;
    }
    for (int field = 0; field < login.size(); field++) {
      packet[start + FLAGS_INDEX] |= (byte) FLAG_OF_FIELD[field];
    }
    int added = login.stream().mapToInt(field -> Short.BYTES + field.length).sum();
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    whole.write(packet[0]);
    BoundedPackets.writeLength(packet.length - start + added, whole);
    whole.write(packet, start, packet.length - start);
    DataOutputStream fields = new DataOutputStream(whole);
    for (byte[] field : login) {
      fields.writeShort(field.length);
      fields.write(field);
    }
    return whole.toByteArray();
  }
}
