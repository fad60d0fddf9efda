package dev.roost.console.monitor;

import com.sun.net.httpserver.HttpServer;
import dev.roost.RunException;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.SwarmWatch;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Serves the live page of one swarm. It publishes nothing but the orders given on that page. */
public final class Monitor implements AutoCloseable {
  public static final int DEFAULT_PORT = 8420;

  /** One for each viewer's stream, and enough beside them that a pause always gets through. */
  private static final int MAX_THREADS = 4 * EventStream.MAX_VIEWERS;

  static {
    // The JDK's server has no other way to set these. Without them, a client that never finishes
    // its request holds a thread for ever, and each small answer waits 40 ms for an
    // acknowledgement.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "20");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final InetAddress address;
  private final ThreadPoolExecutor threads =
      new ThreadPoolExecutor(0, MAX_THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>());

  private Monitor(ListenSettings listening) {
    address = listening.address();
    try {
      server = HttpServer.create(new InetSocketAddress(address, listening.port()), 0);
    } catch (IOException e) {
      throw cannotListen(listening, e);
    }
  }

  /**
   * Listens on loopback, behind the token in the environment if there is one. The watch stays the
   * caller's to close.
   *
   * @param mission stands for the swarm's mission until a revision is heard
   * @param port 0 for any that is free
   * @throws RunException if the port is taken
   */
  public static Monitor start(Mission mission, SwarmWatch watch, Operator operator, int port) {
    ListenSettings loopback =
        new ListenSettings(InetAddress.getLoopbackAddress(), port, Token.fromEnvironment());
    return start(mission, watch, operator, loopback);
  }

  static Monitor start(
      Mission mission, SwarmWatch watch, Operator operator, ListenSettings listening) {
    FrameFeed feed = new FrameFeed(mission, watch::state);
    Monitor monitor = new Monitor(listening);
    monitor.threads.execute(feed::runUntilInterrupted);
    monitor.server.createContext(
        "/", new Routes(listening, feed, new OrderHandler(feed, operator)));
    monitor.server.setExecutor(monitor.threads);
    monitor.server.start();
    return monitor;
  }

  /** Where a browser on this machine finds the page. */
  public String url() {
    String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    boolean bracketed = address instanceof Inet6Address && !address.isAnyLocalAddress();
    return "http://%s:%s/"
        .formatted(bracketed ? "[" + host + "]" : host, server.getAddress().getPort());
  }

  void awaitClose() throws InterruptedException {
    threads.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private static RunException cannotListen(ListenSettings listening, IOException problem) {
    String reason = String.valueOf(problem.getMessage());
    String advice =
        reason.contains("assign")
            ? "that is not an address of this machine; choose one that is"
            : reason.contains("in use")
                ? "the port is in use; end the program that has it, or choose another"
                : reason + "; choose another port";
    return new RunException(
        "the monitor cannot listen on %s port %s: %s"
            .formatted(listening.address().getHostAddress(), listening.port(), advice),
        problem);
  }
}
