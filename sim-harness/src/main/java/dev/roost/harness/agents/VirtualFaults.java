package dev.roost.harness.agents;

import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.FaultInjector;
import dev.roost.harness.fault.FaultTarget;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.TripMap;
import dev.roost.proto.Census;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What each fault does to a virtual swarm. */
record VirtualFaults(VirtualWorld world, VirtualSwarm swarm) implements FaultTarget<VirtualRobot> {
  private static final double OPERATOR_NOTICES_SECONDS = 10;

  @Override
  public void at(double seconds, Runnable action) {
    world.time().at(world.releasedAt().getAsLong() + Timing.nanos(seconds), action);
  }

  @Override
  public List<VirtualRobot> running() {
    return swarm.running();
  }

  @Override
  public Runnable crash(VirtualRobot robot, boolean powerCut) {
    robot.crash(powerCut);
    return () -> {
      RobotMemory before = robot.memory();
      robot.start();
      if (!robot.memory().control().equals(before.control())
          || !robot.memory().revision().equals(before.revision())) {
        world.time().after(OPERATOR_NOTICES_SECONDS, swarm.operator()::giveLostOrdersAgain);
      }
      if (robot.isTowed() && robot.isRunning()) {
        // A restarted agent claims its place again, which the operator sees.
        world
            .time()
            .after(OPERATOR_NOTICES_SECONDS, () -> swarm.operator().releaseGone(robot.id()));
      }
    };
  }

  @Override
  public void join(Optional<String> site) {
    swarm.addRobot(site.orElse(anywhere()), false).start();
  }

  @Override
  public Runnable stopBroker() {
    world.broker().goDown();
    swarm.running().forEach(VirtualRobot::dropConnection);
    return world.broker()::comeUp;
  }

  @Override
  public Runnable addNoise(Fault.Noise noise) {
    return world.network().add(noise);
  }

  @Override
  public Runnable cut(VirtualRobot robot, Fault.Direction blocked) {
    return robot.radio().cut(blocked);
  }

  @Override
  public Runnable damageDrive(VirtualRobot robot, boolean hangs) {
    return robot.body().drive().damage(hangs);
  }

  @Override
  public Runnable stall(VirtualRobot robot) {
    return robot.body().drive().stall();
  }

  @Override
  public void retarget(double[] weights) {
    swarm.operator().retarget(weights);
  }

  @Override
  public Runnable deadSpot(String site) {
    return changingReach(world.floor().addDeadSpot(site));
  }

  @Override
  public Runnable block(String from, String to) {
    return world.floor().block(from, to);
  }

  @Override
  public Runnable killChargers(String site) {
    return world.floor().killChargers(site);
  }

  @Override
  public Runnable weakenBattery(VirtualRobot robot, double lasts) {
    return robot.body().battery().orElseThrow().weaken(lasts);
  }

  @Override
  public void changeOrders(UnaryOperator<FloorOrders> change) {
    swarm.operator().changeOrders(change);
  }

  @Override
  public Runnable pause() {
    swarm.operator().pause();
    return swarm.operator()::resume;
  }

  @Override
  public Runnable inflictVirtually(
      Fault fault, Function<RobotSelection, List<VirtualRobot>> select) {
    if (fault instanceof Fault.Freeze freeze) {
      return FaultInjector.each(select.apply(freeze.robots()), VirtualRobot::freeze);
    } else if (fault instanceof Fault.Split split) {
      return world
          .network()
          .add(
              new NetworkConditions.Partition(
                  Set.copyOf(select.apply(split.robots())), split.blocked()));
    } else if (fault instanceof Fault.Drift drift) {
      return FaultInjector.each(select.apply(drift.robots()), robot -> robot.drift(drift.speed()));
    } else if (fault instanceof Fault.Restart restart) {
      return FaultInjector.each(select.apply(restart.robots()), robot -> restart(robot, restart));
    } else if (fault instanceof Fault.VehicleOffline offline) {
      return FaultInjector.each(select.apply(offline.robots()), VirtualRobot::loseVehicle);
    } else if (fault instanceof Fault.SlowDisk slow) {
      return FaultInjector.each(
          select.apply(slow.robots()), robot -> robot.disk().slowDown(slow.delaySeconds()));
    } else if (fault instanceof Fault.DiskFails fails) {
      return FaultInjector.each(select.apply(fails.robots()), robot -> robot.disk().fail());
    } else if (fault instanceof Fault.Tow tow) {
      return FaultInjector.each(select.apply(tow.robots()), this::breakDownAndTow);
    } else if (fault instanceof Fault.CarryOff gone) {
      return FaultInjector.each(select.apply(gone.robots()), this::crashAndCarryOff);
    } else if (fault instanceof Fault.ZoneDown down) {
      return changingReach(world.network().stopZone(down.zone()));
    } else if (fault instanceof Fault.DuplicateId duplicate) {
      return FaultInjector.each(select.apply(duplicate.robots()), this::duplicate);
    } else if (fault instanceof Fault.WrongKey wrong) {
      return FaultInjector.each(select.apply(wrong.robots()), this::giveWrongKey);
    } else if (fault instanceof Fault.FalseCensus census) {
      publish(census);
    } else if (fault instanceof Fault.Revise revise) {
      Mission revised = MissionReader.parse(revise.mission(), "revision", warning -> {});
      swarm
          .operator()
          .deploy(revised.toBuilder().orders(swarm.operator().mission().orders()).build());
    }
    return () -> {};
  }

  private Runnable changingReach(Runnable heal) {
    running().forEach(VirtualRobot::checkReach);
    return () -> {
      heal.run();
      running().forEach(VirtualRobot::checkReach);
    };
  }

  private Runnable restart(VirtualRobot robot, Fault.Restart fault) {
    Runnable start = crash(robot, fault.powerCut());
    if (fault.wipe()) {
      robot.wipeDisk();
    }
    return start;
  }

  private Runnable breakDownAndTow(VirtualRobot robot) {
    robot.body().drive().breakDown("it has broken down");
    return () -> {
      robot.takeOffTheFloor();
      // Earlier releases free only the place of a robot that is switched off.
      if (!world.model().fleet().shares().isEmpty()) {
        robot.retire();
      }
      swarm.operator().releaseGone(robot.id());
    };
  }

  private Runnable crashAndCarryOff(VirtualRobot robot) {
    robot.retire();
    return () -> {
      robot.takeOffTheFloor();
      swarm.operator().releaseGone(robot.id());
    };
  }

  private Runnable duplicate(VirtualRobot original) {
    VirtualRobot second = swarm.addRobot(anywhere(), false, original.id());
    second.start();
    return second::retire;
  }

  private Runnable giveWrongKey(VirtualRobot robot) {
    robot.useKey(VirtualOperator.strangersKey());
    return () -> robot.useKey(swarm.operator().publicKey());
  }

  private void publish(Fault.FalseCensus fault) {
    Census census =
        swarm.latestCensus(fault.site()).toBuilder()
            .setBoot(world.drawBoot())
            .setVersion(fault.version())
            .setMissionTimeMs(fault.missionMillis())
            .setCount(fault.count())
            .clearMissing()
            .build();
    world.broker().publish(null, Topic.census(fault.site(), "faulty"), Wire.wrap(census));
  }

  private String anywhere() {
    TripMap trips = world.model().mission().trips();
    int[] sites = IntStream.range(0, world.graph().size()).filter(trips::isSite).toArray();
    int[] withRoom = Arrays.stream(sites).filter(world.truth().bodies()::hasRoomAt).toArray();
    int[] choices = withRoom.length > 0 ? withRoom : sites;
    return world.graph().name(choices[world.random().nextInt(choices.length)]);
  }
}
