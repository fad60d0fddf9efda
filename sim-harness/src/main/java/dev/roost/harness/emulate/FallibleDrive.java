package dev.roost.harness.emulate;

import dev.roost.core.time.Timing;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.harness.run.BodyChange;
import dev.roost.harness.run.DriveKind;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.harness.run.SimulatedDrive;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * An emulated robot's drive and battery, in real time. It takes one move at a time, and its damage
 * outlasts a restart of the agent.
 */
final class FallibleDrive implements Drive {
  private final FloorFaults floor;
  private final SimulatedDrive wheels;
  private final Optional<SimulatedBattery> battery;

  /** All drives share the one thread that times delayed work in a process. */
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

  FallibleDrive(
      FloorFaults floor, String place, Mission mission, BiConsumer<BodyChange, Move> watcher) {
    this.floor = floor;
    RealClock clock = new RealClock();
    wheels =
        new SimulatedDrive(
            DriveKind.usualFor(mission).withoutRoutes(), clock, floor, place, watcher);
    battery =
        mission.battery().map(cells -> new SimulatedBattery(cells, clock, floor, this::strand));
  }

  private void strand() {
    wheels.breakDown("its battery is empty");
  }

  SimulatedDrive wheels() {
    return wheels;
  }

  Optional<SimulatedBattery> battery() {
    return battery;
  }

  boolean standsInDeadSpot() {
    return !wheels.isOnEdge() && floor.isDeadSpot(wheels.place());
  }

  @Override
  public void start(Consumer<DriveEvent> events) {
    battery.ifPresent(cells -> cells.switchOn(events));
    wheels.start(events);
  }

  @Override
  public void go(Move move) {
    wheels.go(move);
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
    wheels.cancel(move);
  }

  @Override
  public void close() {
    wheels.close();
    battery.ifPresent(SimulatedBattery::switchOff);
  }
}
