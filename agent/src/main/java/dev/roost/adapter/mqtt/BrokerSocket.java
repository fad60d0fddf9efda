package dev.roost.adapter.mqtt;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;
import javax.net.SocketFactory;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * What Paho takes for a plain socket. Dialling and TLS happen here, so that any thread can end a
 * connection at any stage, and packets can be bounded after they are decrypted.
 */
final class BrokerSocket extends Socket {
  /** Twice the largest mission, and little enough for a robot's heap. */
  static final int MAX_PACKET_BYTES = 2 << 20;

  private static final int READ_BUFFER_BYTES = 2048;

  private final BrokerAddress broker;
  private final Credentials access;
  private final Socket tcp = new Socket();
  private final CountDownLatch spoken = new CountDownLatch(1);
  private Socket stream = tcp;

  BrokerSocket(BrokerAddress broker, Credentials access) {
    this.broker = broker;
    this.access = access;
  }

  /** Goes to this socket's broker, whatever address Paho asks for. */
  @Override
  public void connect(SocketAddress ignored, int timeoutMillis) throws IOException {
    tcp.connect(new InetSocketAddress(broker.host(), broker.port()), timeoutMillis);
    // With Nagle's algorithm at either end, an echo takes 40 ms.
    tcp.setTcpNoDelay(true);
    if (broker.tls()) {
      SSLSocket tls =
          (SSLSocket) access.tlsSockets().createSocket(tcp, broker.host(), broker.port(), true);
      SSLParameters parameters = tls.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      tls.setSSLParameters(parameters);
      tls.startHandshake();
      stream = tls;
    }
  }

  /** Paho would poll each second, and lose its place if a timeout fell within a packet's header. */
  @Override
  public synchronized void setSoTimeout(int ignored) {}

  @Override
  public InputStream getInputStream() throws IOException {
    InputStream buffered = new BufferedInputStream(stream.getInputStream(), READ_BUFFER_BYTES);
    return new FilterInputStream(new BoundedPackets(buffered, MAX_PACKET_BYTES)) {
      @Override
      public int read() throws IOException {
        awaitFirstWrite();
        return in.read();
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        awaitFirstWrite();
        return in.read(into, offset, length);
      }
    };
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(stream.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        spoken.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  /** Makes whatever Paho is doing with the socket fail. It never blocks, as closing TLS can. */
  void sever() {
    try {
      tcp.close();
    } catch (IOException alreadyBroken) {
      // Broken is all that was asked for.
    }
  }

  @Override
  public synchronized void close() {
    sever();
    spoken.countDown();
  }

  /** Hands Paho this one socket. */
  SocketFactory asFactory() {
    return new SocketFactory() {
      @Override
      public Socket createSocket() {
        return BrokerSocket.this;
      }

      @Override
      public Socket createSocket(String host, int port) throws IOException {
        throw onlyUnconnected();
      }

      @Override
      public Socket createSocket(InetAddress host, int port) throws IOException {
        throw onlyUnconnected();
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress from, int fromPort)
          throws IOException {
        throw onlyUnconnected();
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
          throws IOException {
        throw onlyUnconnected();
      }
    };
  }

  /**
   * If Paho's reader fails before its other threads have started, the thread that starts them spins
   * for ever. Its first write shows that they all run.
   */
  private void awaitFirstWrite() throws InterruptedIOException {
    try {
      spoken.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private static IOException onlyUnconnected() {
    return new IOException("this factory makes only unconnected sockets");
  }
}
