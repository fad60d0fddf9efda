package dev.roost.adapter.mqtt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/** The one thread that sends the pings and starts the connections of every link in the JVM. */
final class LinkTimers {
  static final ScheduledThreadPoolExecutor SHARED =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "roost-mqtt");
            thread.setDaemon(true);
            return thread;
          });

  static {
    SHARED.setRemoveOnCancelPolicy(true);
  }

  private LinkTimers() {}

  /** Schedules the task, and returns what cancels it. */
  static Runnable after(long millis, Runnable task) {
    Future<?> scheduled = SHARED.schedule(task, millis, MILLISECONDS);
    return () -> scheduled.cancel(false);
  }
}
