package dev.roost.harness.emulate;

import dev.roost.core.time.Timing;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.drive.TimedDrive;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.mission.Battery;
import dev.roost.mission.Site;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A timed drive that a scenario can damage or block. The damage outlasts a restart of the agent.
 */
final class FallibleDrive implements Drive {
  private final TimedDrive timed = new TimedDrive();
  private final FloorFaults floor;
  private final Optional<SimulatedBattery> battery;
  private final AtomicInteger failing = new AtomicInteger();
  private final AtomicInteger hanging = new AtomicInteger();
  private volatile String place;
  private volatile @Nullable Move underWay;
  private volatile boolean doomed;

  /** All batteries share the one thread that times delayed work in a process. */
  private static final class RealClock implements SimulatedBattery.Clock {
    private final long startNanos = System.nanoTime();

    @Override
    public double seconds() {
      return Timing.seconds(System.nanoTime() - startNanos);
    }

    @Override
    public void after(double seconds, Runnable action) {
      CompletableFuture.delayedExecutor(Timing.nanos(seconds), TimeUnit.NANOSECONDS, Runnable::run)
          .execute(action);
    }
  }

  FallibleDrive(FloorFaults floor, String place, Optional<Battery> expected) {
    battery =
        expected.map(
            cells -> new SimulatedBattery(cells, new RealClock(), floor, () -> doomed = true));
    this.floor = floor;
    this.place = place;
  }

  /** Returns what mends it. */
  Runnable damage(boolean hangs) {
    AtomicInteger damages = hangs ? hanging : failing;
    damages.incrementAndGet();
    return damages::decrementAndGet;
  }

  Optional<SimulatedBattery> battery() {
    return battery;
  }

  boolean standsInDeadSpot() {
    return underWay == null && floor.isDeadSpot(place);
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    battery.ifPresent(cells -> cells.switchOn(events));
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
  public void startCharging(Site site) {
    battery.ifPresent(cells -> cells.startCharging(site.name()));
  }

  @Override
  public void stopCharging() {
    battery.ifPresent(SimulatedBattery::stopCharging);
  }

  @Override
  public void cancel(Move move) {
    underWay = null;
    timed.close();
  }

  @Override
  public void close() {
    underWay = null;
    timed.close();
    battery.ifPresent(SimulatedBattery::switchOff);
  }
}
