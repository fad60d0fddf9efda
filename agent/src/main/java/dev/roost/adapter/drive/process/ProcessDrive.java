package dev.roost.adapter.drive.process;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.roost.adapter.drive.DeviceDrive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the user's program, and starts it again whenever it ends or gets stuck. */
public final class ProcessDrive extends DeviceDrive {
  private static final long MIN_BACKOFF_MILLIS = 250;
  private static final long MAX_BACKOFF_MILLIS = 30_000;
  private static final long POLL_MILLIS = 1000;

  private final ProcessBuilder command;
  private final String program;
  private final ProgramTimeouts timeouts;
  private volatile @Nullable ProgramSession running;

  /** Makes a drive that runs these words, with no shell, in this directory. */
  public ProcessDrive(List<String> words, Path directory) {
    this(words, directory, ProgramTimeouts.DEFAULT);
  }

  ProcessDrive(List<String> words, Path directory, ProgramTimeouts timeouts) {
    this(words.get(0), ProgramCommand.prepare(words, directory), timeouts);
  }

  /** Makes a drive that runs one of Roost's own programs, which messages call by this name. */
  public ProcessDrive(String program, ProcessBuilder command) {
    this(program, command, ProgramTimeouts.DEFAULT);
  }

  private ProcessDrive(String program, ProcessBuilder command, ProgramTimeouts timeouts) {
    super(program + " to report its health");
    this.command = command;
    this.program = program;
    this.timeouts = timeouts;
  }

  @Override
  public boolean takesRoutes() {
    ProgramSession session = running;
    return session != null && session.takesRoutes();
  }

  @Override
  protected void serve() throws InterruptedException {
    long backoffMillis = 0;
    while (backOff(backoffMillis)) {
      long startNanos = System.nanoTime();
      runOnce();
      boolean lasted = NANOSECONDS.toMillis(System.nanoTime() - startNanos) > MAX_BACKOFF_MILLIS;
      backoffMillis =
          lasted || backoffMillis == 0
              ? MIN_BACKOFF_MILLIS
              : Math.min(2 * backoffMillis, MAX_BACKOFF_MILLIS);
    }
  }

  private void runOnce() throws InterruptedException {
    ProgramSession session = new ProgramSession(tracker, timeouts, System.nanoTime());
    running = session;
    ChildProgram child;
    try {
      child =
          new ChildProgram(
              command, line -> session.hear(line, System.nanoTime()), session::overhear);
    } catch (IOException e) {
      tracker.broken(String.valueOf(e.getMessage()));
      return;
    }
    child.whenEnded(this::wake);
    converse(child, session);
    if (child.isAlive()) {
      // Unless the drive is closing, in which case nothing is reported.
      session.end(
          program + " is stuck; it must read its input, answer each check, and flush its output");
      child.stop();
    } else {
      child.stop();
      String lastWords = session.lastWords();
      session.end(
          "%s ended with status %s%s"
              .formatted(program, child.exitStatus(), lastWords.isEmpty() ? "" : ": " + lastWords));
    }
  }

  /** Returns when the program has ended or is stuck, or the drive is closed. */
  private void converse(ChildProgram child, ProgramSession session) throws InterruptedException {
    while (true) {
      // Read first, so that the orders below include the cancel that closing calls for.
      boolean closing = isClosed();
      boolean taken = session.orders(System.nanoTime()).stream().allMatch(child::send);
      if (closing || !taken || !child.isAlive() || session.isOverdue(System.nanoTime())) {
        return;
      }
      awaitNews(POLL_MILLIS);
    }
  }
}
