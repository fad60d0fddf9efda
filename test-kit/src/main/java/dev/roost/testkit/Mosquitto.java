package dev.roost.testkit;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A real Mosquitto process. It keeps nothing across a restart unless its configuration says so. */
public final class Mosquitto implements AutoCloseable {
  private static final Path DEBIAN_PROGRAM = Path.of("/usr/sbin/mosquitto");
  private static final Path APPARMOR_PROFILE = Path.of("/etc/apparmor.d/mosquitto");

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

  /** An open broker that refuses subscriptions to one filter. Only a plugin can make it do so. */
  public static Mosquitto refusing(String filter, Path folder) {
    String rules =
        """
        {"defaultACLAccess": {"publishClientSend": true, "publishClientReceive": true,
                              "subscribe": true, "unsubscribe": true},
         "roles": [{"rolename": "r",
                    "acls": [{"acltype": "subscribeLiteral", "topic": "%s", "allow": false}]}],
         "groups": [{"groupname": "g", "roles": [{"rolename": "r"}]}],
         "clients": [], "anonymousGroup": "g"}
        """;
    try (Stream<Path> plugins =
        Files.find(
            Path.of("/usr/lib"),
            2,
            (file, any) -> file.endsWith("mosquitto_dynamic_security.so"))) {
      return startWith(
          "plugin %s\nplugin_opt_config_file %s\n"
              .formatted(
                  plugins.findFirst().orElseThrow(),
                  Files.writeString(folder.resolve("rules.json"), rules.formatted(filter))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The program to run. AppArmor confines the installed one to its own directories on Ubuntu, by
   * its path, so there the tests run a copy.
   */
  public static synchronized String program() {
    if (!Files.isExecutable(DEBIAN_PROGRAM)) {
      return "mosquitto";
    }
    if (!Files.exists(APPARMOR_PROFILE)) {
      return DEBIAN_PROGRAM.toString();
    }
    Path copy = Checkout.path("test-kit/target/mosquitto-" + ProcessHandle.current().pid());
    try {
      if (!Files.exists(copy)) {
        Files.copy(DEBIAN_PROGRAM, copy, COPY_ATTRIBUTES).toFile().deleteOnExit();
      }
      return copy.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    // Its default limit on open files would stop it at about a thousand clients.
    String script = "ulimit -n \"$(ulimit -Hn)\" 2>/dev/null; exec \"$0\" -c \"$1\"";
    ChildProcess process = ChildProcess.start("sh", "-c", script, program(), config);
    process.awaitOutput(" running");
    return process;
  }
}
