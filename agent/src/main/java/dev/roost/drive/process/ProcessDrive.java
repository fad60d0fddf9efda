package dev.roost.drive.process;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Runs the user's program, and starts it again whenever it ends or gets stuck. */
public final class ProcessDrive implements Drive {
  private static final long MIN_BACKOFF_MILLIS = 250;
  private static final long MAX_BACKOFF_MILLIS = 30_000;
  private static final long POLL_MILLIS = 1000;
  private static final long CLOSE_MILLIS = 5000;

  private final ProcessBuilder command;
  private final String program;
  private final Patience patience;
  private final Progress progress = new Progress();
  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread supervisor = new Thread(this::supervise, "roost-process");

  /** Makes a drive that runs these words, with no shell, in this directory. */
  public ProcessDrive(List<String> words, Path directory) {
    this(words, directory, Patience.DEFAULT);
  }

  ProcessDrive(List<String> words, Path directory, Patience patience) {
    this.command = Command.prepare(words, directory);
    this.program = words.get(0);
    this.patience = patience;
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    progress.start(events, program + " to report its health");
    supervisor.setDaemon(true);
    supervisor.start();
  }

  @Override
  public void go(Move move) {
    progress.begin(move);
    news.release();
  }

  @Override
  public void cancel(Move move) {
    progress.cancel(move);
    news.release();
  }

  @Override
  public void close() {
    progress.stop();
    closed.countDown();
    news.release();
    try {
      supervisor.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void supervise() {
    long backoffMillis = 0;
    try {
      while (!closed.await(backoffMillis, MILLISECONDS)) {
        long startNanos = System.nanoTime();
        runOnce();
        boolean lasted = NANOSECONDS.toMillis(System.nanoTime() - startNanos) > MAX_BACKOFF_MILLIS;
        backoffMillis =
            lasted || backoffMillis == 0
                ? MIN_BACKOFF_MILLIS
                : Math.min(2 * backoffMillis, MAX_BACKOFF_MILLIS);
      }
    } catch (InterruptedException e) {
      progress.broken("the process drive's thread was interrupted");
    }
  }

  private void runOnce() throws InterruptedException {
    Conversation conversation = new Conversation(progress, patience, System.nanoTime());
    Child child;
    try {
      child =
          new Child(
              command, line -> conversation.hear(line, System.nanoTime()), conversation::overhear);
    } catch (IOException e) {
      progress.broken(String.valueOf(e.getMessage()));
      return;
    }
    child.whenEnded(news::release);
    converse(child, conversation);
    if (child.isAlive()) {
      // Unless the drive is closing, in which case nothing is reported.
      conversation.end(
          program + " is stuck; it must read its input, answer each check, and flush its output");
      child.stop();
    } else {
      child.stop();
      String lastWords = conversation.lastWords();
      conversation.end(
          "%s ended with status %s%s"
              .formatted(program, child.exitStatus(), lastWords.isEmpty() ? "" : ": " + lastWords));
    }
  }

  /** Returns when the program has ended or is stuck, or the drive is closed. */
  private void converse(Child child, Conversation conversation) throws InterruptedException {
    while (true) {
      // Read first, so that the orders below include the cancel that closing calls for.
      boolean closing = closed.getCount() == 0;
      boolean taken = conversation.orders(System.nanoTime()).stream().allMatch(child::send);
      if (closing || !taken || !child.isAlive() || conversation.isOverdue(System.nanoTime())) {
        return;
      }
      if (news.tryAcquire(POLL_MILLIS, MILLISECONDS)) {
        news.drainPermits();
      }
    }
  }
}
