package dev.roost.adapter.drive.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of the user's program. Each pipe has a thread, so a stuck one holds up nothing else. */
final class ChildProgram {
  private static final Logger LOG = LoggerFactory.getLogger(ChildProgram.class);
  private static final int MAX_UNSENT_LINES = 64;
  private static final long GRACE_MILLIS = 1000;
  private static final String END_OF_INPUT = "";

  private final Process process;
  private final BlockingQueue<String> unsent = new ArrayBlockingQueue<>(MAX_UNSENT_LINES);
  private final List<Thread> readers;
  private final Thread writer;

  ChildProgram(ProcessBuilder builder, Consumer<String> stdout, Consumer<String> stderr)
      throws IOException {
    Process started = builder.start();
    process = started;
    readers =
        List.of(
            pump("out", () -> LineReader.read(started.getInputStream(), stdout)),
            pump("err", () -> LineReader.read(started.getErrorStream(), stderr)));
    writer = pump("in", this::write);
  }

  /** Returns false if the program has left too much unread. */
  boolean send(String line) {
    return unsent.offer(line);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action cannot fail.
  void whenEnded(Runnable action) {
    process.onExit().thenRun(action);
  }

  int exitStatus() {
    return process.exitValue();
  }

  /** Ends the program's input, then sends SIGTERM, then SIGKILL, and hears its last words. */
  void stop() throws InterruptedException {
    // Handles, since Process.destroy() closes the input, and so waits for a blocked write.
    List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
    process.descendants().forEach(family::add);
    if (!send(END_OF_INPUT) || !process.waitFor(GRACE_MILLIS, MILLISECONDS)) {
      family.forEach(ProcessHandle::destroy);
      process.waitFor(GRACE_MILLIS, MILLISECONDS);
    }
    family.forEach(ProcessHandle::destroyForcibly);
    writer.interrupt();
    for (Thread reader : readers) {
      reader.join(GRACE_MILLIS);
    }
  }

  private void write() throws IOException, InterruptedException {
    try (OutputStream in = process.getOutputStream()) {
      for (String line = unsent.take(); !line.equals(END_OF_INPUT); line = unsent.take()) {
        in.write((line + "\n").getBytes(UTF_8));
        in.flush();
      }
    }
  }

  private interface Pipe {
    void pump() throws IOException, InterruptedException;
  }

  private static Thread pump(String name, Pipe pipe) {
    Runnable task =
        () -> {
          try {
            pipe.pump();
          } catch (IOException | InterruptedException e) {
            LOG.debug("the drive program's std{} has closed", name, e);
          }
        };
    Thread thread = new Thread(task, "roost-process-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
