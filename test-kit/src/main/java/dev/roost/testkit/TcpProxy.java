package dev.roost.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A link to a loopback port that a test can break. */
public final class TcpProxy implements AutoCloseable {
  private final int targetPort;
  private final ServerSocket listener;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final AtomicInteger accepted = new AtomicInteger();
  private boolean cut;

  private TcpProxy(int targetPort) throws IOException {
    this.targetPort = targetPort;
    listener = new ServerSocket(Ports.free(), 128, InetAddress.getLoopbackAddress());
  }

  public static TcpProxy to(int targetPort) {
    try {
      TcpProxy proxy = new TcpProxy(targetPort);
      inBackground(proxy::accept);
      return proxy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  public String url() {
    return "tcp://127.0.0.1:" + port();
  }

  /** How many connections clients have opened so far. */
  public int connections() {
    return accepted.get();
  }

  /** Goes silent, as Wi-Fi out of range does: nothing passes, and neither end is told. */
  public synchronized void cut() {
    cut = true;
  }

  /** Ends a cut. What was held back arrives late, as TCP would deliver it. */
  public synchronized void restore() {
    cut = false;
    notifyAll();
  }

  /** Closes every open connection at both ends. New ones may follow. */
  public void reset() {
    sockets.forEach(this::discard);
  }

  @Override
  public void close() {
    try {
      listener.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    reset();
    restore();
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        accepted.incrementAndGet();
        sockets.add(client);
        inBackground(() -> serve(client));
      }
    } catch (IOException closed) {
      reset();
    }
  }

  private void serve(Socket client) {
    awaitLink();
    try {
      Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort);
      sockets.add(server);
      inBackground(() -> pump(server, client));
      pump(client, server);
    } catch (IOException refused) {
      discard(client);
    }
  }

  private void pump(Socket from, Socket to) {
    byte[] buffer = new byte[8192];
    try {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        awaitLink();
        to.getOutputStream().write(buffer, 0, length);
      }
    } catch (IOException broken) {
      discard(from);
    }
    // The news that one end has closed must cross the link too.
    awaitLink();
    discard(from);
    discard(to);
  }

  private synchronized void awaitLink() {
    try {
      while (cut) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void discard(Socket socket) {
    sockets.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "tcp-proxy");
    thread.setDaemon(true);
    thread.start();
  }
}
