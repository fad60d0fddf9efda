package dev.roost.adapter.mqtt;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javax.net.SocketFactory;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * What Paho takes for a plain socket. Dialling, TLS and WebSockets happen here, so that any thread
 * can end a connection at any stage, and packets can be bounded after they are decrypted.
 */
final class BrokerSocket extends Socket {
  /** Twice the largest mission, and little enough for a robot's heap. */
  static final int MAX_PACKET_BYTES = 2 << 20;

  private static final int READ_BUFFER_BYTES = 2048;

  private final BrokerAddress broker;
  private final Credentials access;
  private final List<byte[]> login;
  private final Dialler dialler = new Dialler();
  private final CountDownLatch spoken = new CountDownLatch(1);
  private InputStream input = InputStream.nullInputStream();
  private OutputStream output = OutputStream.nullOutputStream();

  BrokerSocket(BrokerAddress broker, Credentials access) {
    this.broker = broker;
    this.access = access;
    login = access.login();
  }

  /** Goes to this socket's broker, whatever address Paho asks for. */
  @Override
  public void connect(SocketAddress ignored, int timeoutMillis) throws IOException {
    Socket tcp = dialler.dial(broker.host(), broker.port(), timeoutMillis);
    Socket stream = broker.tls() ? secure(tcp) : tcp;
    input = new BufferedInputStream(stream.getInputStream(), READ_BUFFER_BYTES);
    output = stream.getOutputStream();
    if (broker.isWebSocket()) {
      WebSocketUpgrade.perform(broker, input, output);
      WebSocketOutput frames = new WebSocketOutput(output);
      input = new WebSocketInput(input, frames);
      output = frames;
    }
    output = new LoginOutput(output, login);
  }

  private Socket secure(Socket tcp) throws IOException {
    SSLSocket tls =
        (SSLSocket) access.tlsSockets().createSocket(tcp, broker.host(), broker.port(), true);
    SSLParameters parameters = tls.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    tls.setSSLParameters(parameters);
    tls.startHandshake();
    return tls;
  }

  /** Paho would poll each second, and lose its place if a timeout fell within a packet's header. */
  @Override
  public synchronized void setSoTimeout(int ignored) {}

  @Override
  public InputStream getInputStream() {
    return new FilterInputStream(new BoundedPackets(input, MAX_PACKET_BYTES)) {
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
  public OutputStream getOutputStream() {
    return new FilterOutputStream(output) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        spoken.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  /** Makes whatever Paho is doing with the socket fail. It never blocks, as closing TLS can. */
  void sever() {
    dialler.hangUp();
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
