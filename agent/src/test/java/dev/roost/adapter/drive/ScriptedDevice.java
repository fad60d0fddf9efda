package dev.roost.adapter.drive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** A simulated device that takes commands on its input, and confirms each with "did COMMAND". */
public final class ScriptedDevice implements AutoCloseable {
  private final RandomAccessFile input;
  private final ChildProcess process;

  public ScriptedDevice(Path directory, String... command) throws IOException {
    Path fifo = Files.createTempDirectory(directory, "puppet").resolve("input");
    ChildProcess.run("mkfifo", fifo);
    input = new RandomAccessFile(fifo.toFile(), "rw");
    process = ChildProcess.start(new ProcessBuilder(command).redirectInput(fifo.toFile()));
  }

  public static void until(Callable<Boolean> condition) {
    await()
        .dontCatchUncaughtExceptions()
        .pollInterval(Duration.ofMillis(10))
        .atMost(ChildProcess.PATIENCE)
        .until(condition);
  }

  /** Returns once the command has taken effect. */
  public void play(String command) throws IOException {
    int before = lines("did ").size();
    input.write((command + "\n").getBytes(UTF_8));
    awaitLines("did ", before + 1);
  }

  /** The lines so far that start in this way. */
  public List<String> lines(String start) {
    return process.stdout().lines().filter(line -> line.startsWith(start)).toList();
  }

  public void awaitLines(String start, int count) {
    until(() -> lines(start).size() >= count || !process.isAlive());
    if (lines(start).size() < count) {
      throw new AssertionError("ended early: " + process);
    }
  }

  @Override
  public void close() throws IOException {
    process.close();
    input.close();
  }
}
