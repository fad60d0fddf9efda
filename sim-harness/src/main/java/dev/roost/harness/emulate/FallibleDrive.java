package dev.roost.harness.emulate;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.TimedDrive;
import dev.roost.harness.fault.FloorFaults;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A timed drive that a scenario can damage or block. The damage outlasts a restart of the agent.
 */
final class FallibleDrive implements Drive {
  private final TimedDrive timed = new TimedDrive();
  private final FloorFaults floor;
  private final AtomicInteger failing = new AtomicInteger();
  private final AtomicInteger hanging = new AtomicInteger();
  private volatile String place;
  private volatile @Nullable Move underWay;
  private volatile boolean doomed;

  FallibleDrive(FloorFaults floor, String place) {
    this.floor = floor;
    this.place = place;
  }

  /** Returns what mends it. */
  Runnable damage(boolean hangs) {
    AtomicInteger damages = hangs ? hanging : failing;
    damages.incrementAndGet();
    return damages::decrementAndGet;
  }

  boolean standsInDeadSpot() {
    return underWay == null && floor.isDeadSpot(place);
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    timed.start(
        arrived -> {
          Move move = underWay;
          if (move != null) {
            boolean fails = doomed || floor.blocks(move);
            place = fails ? place : move.to().name();
            underWay = null;
            events.accept(
                fails ? new DriveEvent.Failed(move.number(), "a scripted fault") : arrived);
          }
        });
  }

  @Override
  public void go(Move move) {
    underWay = move;
    doomed = failing.get() > 0 || floor.blocks(move);
    if (hanging.get() == 0) {
      timed.go(move);
    }
  }

  @Override
  public void cancel(Move move) {
    close();
  }

  @Override
  public void close() {
    underWay = null;
    timed.close();
  }
}
