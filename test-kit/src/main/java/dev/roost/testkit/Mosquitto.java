package dev.roost.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real Mosquitto process. It keeps nothing across a restart unless its configuration says so. */
public final class Mosquitto implements AutoCloseable {
  private static final Path DEBIAN_PROGRAM = Path.of("/usr/sbin/mosquitto");

  private final int port;
  private final Path config;
  private ChildProcess process;

  private Mosquitto(int port, Path config) {
    this.port = port;
    this.config = config;
    process = launch(config);
  }

  /** An open broker on a free loopback port. */
  public static Mosquitto start() {
    return startWith("");
  }

  /** An open broker on a free loopback port, with these further lines of configuration. */
  public static Mosquitto startWith(String lines) {
    int port = Ports.free();
    return start(
        port,
        """
        listener %s 127.0.0.1
        allow_anonymous true
        max_queued_messages 100000
        set_tcp_nodelay true
        """
                .formatted(port)
            + lines);
  }

  /**
   * A broker with this configuration, which must listen on the port and leave its log on standard
   * error or output. It runs as the test's user, so that it can read the test's files.
   */
  public static Mosquitto start(int port, String configuration) {
    try {
      Path config = Files.createTempFile("roost-mosquitto", ".conf");
      Files.writeString(config, configuration + "\nuser " + System.getProperty("user.name") + "\n");
      return new Mosquitto(port, config);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int port() {
    return port;
  }

  /** The URL of a listener without TLS. */
  public String url() {
    return "tcp://127.0.0.1:" + port;
  }

  /** What the broker has logged since it last started. */
  public String log() {
    return process.stdout() + process.stderr();
  }

  /** The broker's process, for sending it signals. */
  public ChildProcess process() {
    return process;
  }

  /** Sends SIGKILL, so that no last will goes out. */
  public void kill() {
    process.kill();
  }

  /** Kills the broker if it is running, and starts it again on the same port. */
  public void restart() {
    process.close();
    process = launch(config);
  }

  @Override
  public void close() {
    process.close();
    config.toFile().delete();
  }

  private static ChildProcess launch(Path config) {
    Object program = Files.isExecutable(DEBIAN_PROGRAM) ? DEBIAN_PROGRAM : "mosquitto";
    // Its default limit on open files would stop it at about a thousand clients.
    String script = "ulimit -n \"$(ulimit -Hn)\" 2>/dev/null; exec \"$0\" -c \"$1\"";
    ChildProcess process = ChildProcess.start("sh", "-c", script, program, config);
    process.awaitOutput(" running");
    return process;
  }
}
