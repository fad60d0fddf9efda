package dev.roost.harness.agents;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.proto.Duty;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A virtual robot's drive, and where the robot truly is. A move that fails ends where it began. */
final class VirtualBody {
  private final VirtualWorld world;
  private final String name;
  private final Consumer<DriveEvent> reports;
  private final Optional<SimulatedBattery> battery;
  private int place;
  private Duty duty = Duty.DUTY_WORK;

  private @Nullable Move underWay;
  private boolean inService;
  private boolean changedUnderWay;
  private int failing;
  private int hanging;

  VirtualBody(VirtualWorld world, String name, int place, Consumer<DriveEvent> reports) {
    this.world = world;
    this.name = name;
    this.place = place;

    this.reports = reports;
    battery =
        world
            .model()
            .mission()
            .battery()
            .map(
                expected ->
                    new SimulatedBattery(expected, world.time(), world.floor(), this::strand));
    world.truth().bodies().putDown(name, place);
  }

  Optional<SimulatedBattery> battery() {
    return battery;
  }

  private void strand() {
    world.truth().strand(name);
    Move move = underWay;
    if (move != null) {
      halt();
      reports.accept(new DriveEvent.Health(DriveEvent.Condition.BROKEN, "its battery is empty"));
      reports.accept(new DriveEvent.Failed(move.number(), "its battery is empty"));
    }
  }

  void setCharging(boolean charging) {
    world.truth().bodies().setCharging(name, charging);
    battery.ifPresent(
        charging ? cells -> cells.startCharging(site()) : SimulatedBattery::stopCharging);
  }

  void setDuty(Duty next) {
    if (next != duty) {
      duty = next;
      world.truth().setDuty(world.missionSeconds(), name, next);
    }
  }

  /** Its agent has started. */
  void switchOn() {
    setInService(true);
    battery.ifPresent(cells -> cells.switchOn(reports));
  }

  /** Where it stands, or last stood. */
  String site() {
    return world.graph().name(place);
  }

  boolean standsInDeadSpot() {
    return underWay == null && world.floor().isDeadSpot(site());
  }

  /** Returns what mends it. */
  Runnable damage(boolean hangs) {
    hanging += hangs ? 1 : 0;
    failing += hangs ? 0 : 1;
    return () -> {
      hanging -= hangs ? 1 : 0;
      failing -= hangs ? 0 : 1;
    };
  }

  void setInService(boolean serving) {
    if (serving != inService) {
      inService = serving;
      // Telling the truth now would put the robot back at the start of its edge.
      changedUnderWay = underWay != null;
      if (!changedUnderWay) {
        tellTruth();
      }
    }
  }

  /** Its agent has ended, so it stops. */
  void switchOff() {
    underWay = null;
    inService = false;
    duty = Duty.DUTY_WORK;
    battery.ifPresent(SimulatedBattery::switchOff);
    world.truth().lose(world.missionSeconds(), name);
  }

  /**
   * Like a real drive, it answers a move from anywhere but its true place by saying where that is.
   */
  void go(Move move, String goal) {
    if (!move.from().name().equals(site())) {
      world.time().after(0, () -> reports.accept(new DriveEvent.Located(site())));
      return;
    }
    int to = world.graph().indexOf(move.to().name());
    underWay = move;
    world.truth().depart(world.missionSeconds(), name, place, to, world.graph().indexOf(goal));
    if (hanging == 0) {
      boolean fails = failing > 0 || world.floor().blocks(move);
      world.time().after(move.travelSeconds(), () -> finish(move, to, fails));
    }
  }

  void halt() {
    if (underWay != null) {
      underWay = null;
      world.truth().bodies().halt(name);
      tellTruth();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A restarted agent may give an equal move.
  private void finish(Move move, int to, boolean doomed) {
    if (underWay != move) {
      return;
    }
    if (doomed || world.floor().blocks(move)) {
      halt();
      reports.accept(new DriveEvent.Failed(move.number(), "a scripted fault"));
    } else {
      underWay = null;
      place = to;
      world.truth().arrive(world.missionSeconds(), name);
      if (changedUnderWay) {
        tellTruth();
      }
      reports.accept(new DriveEvent.Arrived(move.number()));
    }
  }

  private void tellTruth() {
    changedUnderWay = false;
    if (inService) {
      world.truth().place(world.missionSeconds(), name, place);
    } else {
      world.truth().takeOutOfService(world.missionSeconds(), name);
    }
  }
}
