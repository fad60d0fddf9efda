package dev.roost.drive.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** The reference firmware, compiled for this machine, at the far end of a socat cable. */
final class Bench implements AutoCloseable {
  private final Path directory;
  private final RandomAccessFile world;
  private final ChildProcess board;
  private ChildProcess cable;
  private Path device;

  Bench(Path program, Path directory) throws IOException {
    this.directory = directory;
    plugIn("ttyACM0");
    Path fifo = directory.resolve("world");
    ChildProcess.run("mkfifo", fifo);
    world = new RandomAccessFile(fifo.toFile(), "rw");
    board =
        ChildProcess.start(
            new ProcessBuilder(program.toString(), directory.resolve("board").toString())
                .redirectInput(fifo.toFile()));
  }

  static Path compile(Path directory) {
    String checks = "CFLAGS=-fsanitize=undefined -fno-sanitize-recover";
    ChildProcess.run("make", "-C", Checkout.path("firmware-notes"), "OUT=" + directory, checks);
    return directory.resolve("board");
  }

  Path device() {
    return device;
  }

  void plugIn(String name) {
    device = directory.resolve(name);
    Path farEnd = directory.resolve("board");
    cable = ChildProcess.start("socat", "PTY,rawer,link=" + device, "PTY,rawer,link=" + farEnd);
    until(() -> Files.exists(device) && Files.exists(farEnd));
  }

  /** The board has its own power, and runs on. */
  void unplug() {
    cable.terminate();
    cable.close();
  }

  /** Gives the board one of the commands in board.c, and waits until it has taken effect. */
  void play(String command) throws IOException {
    long before = count("did " + command);
    world.write((command + "\n").getBytes(UTF_8));
    until(() -> count("did " + command) > before);
  }

  long count(String line) {
    return board.stdout().lines().filter(line::equals).count();
  }

  /** Every start and stop of the motors so far. */
  List<String> motors() {
    return board.stdout().lines().filter(line -> line.startsWith("motors")).toList();
  }

  void awaitMotorEvents(int count) {
    until(() -> motors().size() >= count);
  }

  @Override
  public void close() throws IOException {
    board.close();
    cable.close();
    world.close();
  }

  private static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(ChildProcess.PATIENCE).until(condition);
  }
}
