package dev.roost.harness.agents;

import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.harness.run.BodyChange;
import dev.roost.harness.run.DriveKind;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.harness.run.SimulatedDrive;
import dev.roost.proto.Duty;
import java.util.Optional;
import java.util.function.Consumer;

/** A virtual robot's drive and battery. It tells the run's truth what the robot does. */
final class VirtualBody {
  private final VirtualWorld world;
  private final String name;
  private final boolean finishesHaltedMoves;
  private final Runnable onMove;
  private final SimulatedDrive drive;
  private final Optional<SimulatedBattery> battery;
  private Duty duty = Duty.DUTY_WORK;
  private String goal = "";
  private boolean switchedOff;
  private boolean inService;
  private boolean ordering;
  private boolean changedUnderWay;

  /** Whether the truth has the robot on its way, which it has not while no fit agent follows. */
  private boolean travelling;

  /**
   * @param finishesHaltedMoves its agent should not rest while the body is in the way on an edge
   * @param onMove runs whenever the body may have entered or left a place
   */
  VirtualBody(
      VirtualWorld world,
      String name,
      String place,
      DriveKind kind,
      boolean finishesHaltedMoves,
      Runnable onMove) {
    this.world = world;
    this.name = name;
    this.finishesHaltedMoves = finishesHaltedMoves;
    this.onMove = onMove;
    drive = new SimulatedDrive(kind, world.time(), world.floor(), place, this::moved);
    battery =
        world
            .model()
            .mission()
            .battery()
            .map(
                expected ->
                    new SimulatedBattery(expected, world.time(), world.floor(), this::strand));
    world.truth().bodies().putDown(name, world.graph().indexOf(place));
  }

  SimulatedDrive drive() {
    return drive;
  }

  Optional<SimulatedBattery> battery() {
    return battery;
  }

  private void strand() {
    world.truth().strand(name);
    drive.breakDown("its battery is empty");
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
  void switchOn(Consumer<DriveEvent> reports) {
    switchedOff = false;
    setInService(true);
    drive.start(reports);
    battery.ifPresent(cells -> cells.switchOn(reports));
  }

  /** Its agent has ended. */
  void switchOff(boolean powerCut) {
    switchedOff = true;
    inService = false;
    travelling = false;
    duty = Duty.DUTY_WORK;
    goal = "";
    world.truth().lose(world.missionSeconds(), name);
    drive.close();
    if (powerCut) {
      drive.halt();
    }
    battery.ifPresent(SimulatedBattery::switchOff);
  }

  /** Where it stands, or last stood. */
  String site() {
    return drive.place();
  }

  boolean standsInDeadSpot() {
    return !drive.isOnEdge() && world.floor().isDeadSpot(site());
  }

  void setInService(boolean serving) {
    if (serving != inService) {
      inService = serving;
      // Telling the truth now would put the robot back at the start of its edge.
      changedUnderWay = travelling;
      if (!changedUnderWay) {
        tellTruth();
      }
    }
  }

  /** The action gives the drive an order on the way to this goal. */
  void order(String tripsGoal, Runnable action) {
    goal = tripsGoal;
    ordering = true;
    action.run();
    ordering = false;
    if (travelling) {
      world.truth().headFor(world.missionSeconds(), name, world.graph().indexOf(goal));
    }
  }

  private void moved(BodyChange change, Move move) {
    GroundTruth truth = world.truth();
    truth.bodies().apply(name, change, move);
    switch (change) {
      case SET_OUT, DROVE_ON -> setOut(move, change == BodyChange.SET_OUT);
      case ARRIVED -> arrive(move);
      case HALTED, RETURNED, FELL_BACK -> {
        travelling = false;
        tellTruth();
      }
      case UNATTENDED, CLEARED, TURNED_BACK -> {}
    }
    truth.setHalted(
        name,
        finishesHaltedMoves && !travelling && drive.isOnEdge() && truth.bodies().isInTheWay(name));
    onMove.run();
  }

  private void setOut(Move move, boolean wanted) {
    travelling = inService || ordering;
    if (travelling) {
      int to = world.graph().indexOf(move.to().name());
      world
          .truth()
          .depart(
              world.missionSeconds(),
              name,
              world.graph().indexOf(site()),
              to,
              wanted && !goal.isEmpty() ? world.graph().indexOf(goal) : to);
    }
  }

  private void arrive(Move move) {
    if (travelling) {
      world.truth().arrive(world.missionSeconds(), name);
    } else {
      world.truth().addUnattendedMove(move.travelSeconds());
    }
    if (changedUnderWay || !travelling) {
      tellTruth();
    }
    travelling = false;
  }

  private void tellTruth() {
    changedUnderWay = false;
    if (inService) {
      world.truth().place(world.missionSeconds(), name, world.graph().indexOf(site()));
    } else if (!switchedOff) {
      world.truth().takeOutOfService(world.missionSeconds(), name);
    }
  }
}
