package dev.roost.drive;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves nothing: it leaves at once, and arrives after each move's travel time. All instances share
 * one thread.
 */
public final class TimedDrive implements Drive {
  private static final ScheduledExecutorService TIMER = timer();

  private Consumer<DriveEvent> events = event -> {};
  private @Nullable Future<?> arrival;

  public TimedDrive() {}

  @Override
  public synchronized void start(Consumer<DriveEvent> events) {
    this.events = events;
  }

  @Override
  public synchronized void go(Move move) {
    Consumer<DriveEvent> listener = events;
    TIMER.execute(() -> listener.accept(new DriveEvent.Left(move.number())));
    arrival =
        TIMER.schedule(
            () -> listener.accept(new DriveEvent.Arrived(move.number())),
            Math.round(move.travelSeconds() * 1e9),
            TimeUnit.NANOSECONDS);
  }

  @Override
  public void cancel(Move move) {
    close();
  }

  @Override
  public synchronized void close() {
    if (arrival != null) {
      arrival.cancel(false);
    }
  }

  private static ScheduledExecutorService timer() {
    var timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "roost-timed-drives");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }
}
