package dev.roost.harness.emulate;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.TimedDrive;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A timed drive that a scenario can damage. The damage outlasts a restart of the agent. */
final class FallibleDrive implements Drive {
  private final TimedDrive timed = new TimedDrive();
  private final AtomicInteger failing = new AtomicInteger();
  private final AtomicInteger hanging = new AtomicInteger();
  private volatile boolean doomed;

  /** Returns what mends it. */
  Runnable damage(boolean hangs) {
    AtomicInteger damages = hangs ? hanging : failing;
    damages.incrementAndGet();
    return damages::decrementAndGet;
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    timed.start(
        event ->
            events.accept(
                doomed && event instanceof DriveEvent.Arrived arrived
                    ? new DriveEvent.Failed(arrived.move(), "a scripted fault")
                    : event));
  }

  @Override
  public void go(Move move) {
    doomed = failing.get() > 0;
    if (hanging.get() == 0) {
      timed.go(move);
    }
  }

  @Override
  public void cancel(Move move) {
    timed.cancel(move);
  }

  @Override
  public void close() {
    timed.close();
  }
}
