package dev.roost.console.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the JVM until this is closed. */
public final class Interruption implements AutoCloseable {
  /** A command that hangs must still be stoppable. */
  private static final long PATIENCE_SECONDS = 60;

  private final Thread hook = new Thread(this::requestAndWait, "roost-interruption");
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean requested;

  public Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  public boolean requested() {
    return requested;
  }

  private void requestAndWait() {
    requested = true;
    try {
      closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been let go.
    }
  }
}
