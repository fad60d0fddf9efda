package dev.roost.adapter.mqtt;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import org.jspecify.annotations.Nullable;

/** Opens a TCP connection to whichever address of a host answers. Any thread may hang up. */
final class Dialler {
  /** An address that is routed nowhere, as IPv6 often is, must not use up the whole attempt. */
  private static final int MILLIS_IF_MORE_FOLLOW = 2_000;

  private @Nullable Socket current;
  private boolean hungUp;

  Socket dial(String host, int port, int timeoutMillis) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(host);
    for (int index = 0; ; index++) {
      boolean last = index == addresses.length - 1;
      Socket socket = nextSocket();
      try {
        socket.connect(
            new InetSocketAddress(addresses[index], port),
            last ? timeoutMillis : MILLIS_IF_MORE_FOLLOW);
        // With Nagle's algorithm at either end, an echo takes 40 ms.
        socket.setTcpNoDelay(true);
        return socket;
      } catch (IOException e) {
        socket.close();
        if (last) {
          throw e;
        }
      }
    }
  }

  /** Makes whatever is being done with the connection fail. It never blocks. */
  synchronized void hangUp() {
    hungUp = true;
    try {
      if (current != null) {
        current.close();
      }
    } catch (IOException alreadyBroken) {
      // Broken is all that was asked for.
    }
  }

  private synchronized Socket nextSocket() throws SocketException {
    if (hungUp) {
      throw new SocketException("Socket closed");
    }
    current = new Socket();
    return current;
  }
}
