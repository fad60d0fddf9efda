package dev.roost.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.awaitility.core.ConditionTimeoutException;

/** A process that a test has started. It never outlives the test's JVM. */
public final class ChildProcess implements AutoCloseable {
  /** How long any wait may take. It is generous, since only a failing test waits it out. */
  public static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final Set<ChildProcess> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(ChildProcess::close)));
  }

  private final List<String> command;
  private final Path stdout;
  private final Path stderr;
  private final Process process;

  private ChildProcess(ProcessBuilder builder) throws IOException {
    command = List.copyOf(builder.command());
    stdout = Files.createTempFile("roost-test", ".out");
    stderr = Files.createTempFile("roost-test", ".err");
    process = builder.redirectOutput(stdout.toFile()).redirectError(stderr.toFile()).start();
  }

  /** Starts a command, each of whose words is taken by its {@code toString}. */
  public static ChildProcess start(Object... command) {
    return start(new ProcessBuilder(words(command)));
  }

  /** Starts a command with its own directory or environment. */
  public static ChildProcess start(ProcessBuilder builder) {
    try {
      ChildProcess child = new ChildProcess(builder);
      OPEN.add(child);
      return child;
    } catch (IOException e) {
      throw new UncheckedIOException("scripts/install-test-tools installs what tests run", e);
    }
  }

  /** Runs a command that must succeed, and returns its standard output. */
  public static String run(Object... command) {
    try (ChildProcess child = start(command)) {
      if (child.awaitExit() != 0) {
        throw new AssertionError("failed: " + child);
      }
      return child.stdout();
    }
  }

  /** A command that runs a main class on this JVM's class path, tuned to start quickly. */
  public static ProcessBuilder java(String mainClass, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(words(arguments));
    return new ProcessBuilder(command);
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public String stdout() {
    return read(stdout);
  }

  public String stderr() {
    return read(stderr);
  }

  /** Waits until either stream holds the text, and fails at once if the process ends without it. */
  public void awaitOutput(String text) {
    waitFor("'" + text + "'", () -> !isAlive() || wrote(text));
    if (!wrote(text)) {
      throw new AssertionError("ended without writing '" + text + "': " + this);
    }
  }

  /** Waits for the end, and returns the exit status. */
  public int awaitExit() {
    waitFor("the exit", () -> !isAlive());
    return process.exitValue();
  }

  /** Sends a signal by name, such as {@code INT}, {@code STOP} or {@code CONT}. */
  public void signal(String name) {
    run("sh", "-c", "kill -s \"$0\" \"$1\"", name, pid());
  }

  /** Sends SIGTERM, and returns the exit status. */
  public int terminate() {
    process.destroy();
    return awaitExit();
  }

  /** Sends SIGKILL to the process and its descendants, and waits until it is gone. */
  public void kill() {
    List<ProcessHandle> descendants = isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /** Kills the process, and deletes its output. */
  @Override
  public void close() {
    kill();
    OPEN.remove(this);
    stdout.toFile().delete();
    stderr.toFile().delete();
  }

  @Override
  public String toString() {
    List<String> shown = command.stream().map(word -> word.length() > 300 ? "…" : word).toList();
    return String.join(" ", shown) + "\n-- stdout\n" + stdout() + "-- stderr\n" + stderr();
  }

  private boolean wrote(String text) {
    return stdout().contains(text) || stderr().contains(text);
  }

  private void waitFor(String what, BooleanSupplier condition) {
    try {
      await()
          .dontCatchUncaughtExceptions()
          .pollInSameThread()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(20))
          .atMost(PATIENCE)
          .until(condition::getAsBoolean);
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("waited in vain for " + what + " of " + this, e);
    }
  }

  private static List<String> words(Object... command) {
    return Arrays.stream(command).map(Object::toString).toList();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
