package dev.roost.harness.emulate;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import com.hivemq.configuration.service.InternalConfigurations;
import com.hivemq.embedded.EmbeddedHiveMQ;
import dev.roost.RunException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** HiveMQ in this process: on loopback, in memory, and silent. */
final class EmbeddedBroker implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int START_SECONDS = 300;
  private static final String CONFIG =
      """
      <hivemq>
        <listeners>
          <tcp-listener><port>%d</port><bind-address>%s</bind-address></tcp-listener>
        </listeners>
        <mqtt><queued-messages><max-queue-size>100000</max-queue-size></queued-messages></mqtt>
        <persistence><mode>in-memory</mode></persistence>
        <anonymous-usage-statistics><enabled>false</enabled></anonymous-usage-statistics>
      </hivemq>
      """;

  static {
    for (String name : List.of("com.hivemq", "event", "migrations", "io.netty", "oshi")) {
      if (LoggerFactory.getLogger(name) instanceof Logger logger) {
        logger.setLevel(Level.OFF);
      }
    }
    InternalConfigurations.JMX_REPORTER_ENABLED.set(false);
    InternalConfigurations.PERSISTENCE_SHUTDOWN_GRACE_PERIOD_MSEC.set(0);
  }

  private final int port;
  private EmbeddedHiveMQ server;

  private EmbeddedBroker(int port) {
    this.port = port;
    server = launch(port);
  }

  /**
   * Returns once the broker listens.
   *
   * @param port 0 for any that is free
   */
  static EmbeddedBroker start(int port) {
    return new EmbeddedBroker(claim(port));
  }

  String url() {
    return "mqtt://" + HOST + ":" + port;
  }

  /** Drops every client and retained message, and returns once the port is free. */
  synchronized void stop() {
    try {
      server.close();
    } catch (ExecutionException e) {
      throw new RunException("the embedded broker did not stop: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Listens again, after {@link #stop}. */
  synchronized void restart() {
    server = launch(port);
  }

  /** Stops in the background: HiveMQ idles for seconds as it closes, with nothing to save. */
  @Override
  public void close() {
    Thread closer = new Thread(this::stop, "broker-closer");
    closer.setDaemon(true);
    closer.start();
  }

  /** HiveMQ would find a busy port only after seconds, and would not say which or why. */
  private static int claim(int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new RunException(
          ("the embedded broker cannot listen on port %d (%s); choose another with --port,"
                  + " or use the broker that is there with --broker mqtt://%s:%d")
              .formatted(port, e.getMessage(), HOST, port),
          e);
    }
  }

  /** HiveMQ needs a folder only while it starts, so not even SIGKILL leaves one behind later. */
  private static EmbeddedHiveMQ launch(int port) {
    try {
      Path folder = Files.createTempDirectory("roost-broker");
      try {
        Files.writeString(folder.resolve("config.xml"), CONFIG.formatted(port, HOST));
        return launchIn(folder);
      } finally {
        delete(folder);
      }
    } catch (IOException | CompletionException e) {
      throw new RunException(
          "the embedded broker did not start (" + e + "); use another one with --broker URL", e);
    }
  }

  private static EmbeddedHiveMQ launchIn(Path folder) {
    // JNA would unpack its library under the user's home.
    System.setProperty("jna.tmpdir", folder.toString());
    // HiveMQ installs a handler that would swallow every other thread's failure.
    Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
    try {
      EmbeddedHiveMQ server =
          EmbeddedHiveMQ.builder()
              .withConfigurationFolder(folder)
              .withDataFolder(folder)
              .withExtensionsFolder(folder)
              .withoutLoggingBootstrap()
              .build();
      // HiveMQ never answers if its own thread dies.
      server.start().orTimeout(START_SECONDS, TimeUnit.SECONDS).join();
      return server;
    } finally {
      Thread.setDefaultUncaughtExceptionHandler(handler);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      // Windows keeps a loaded library in place, which is no reason to fail.
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    }
  }
}
