package dev.roost.harness.agents;

import dev.roost.core.time.Timing;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.FaultTarget;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What each fault does to a virtual swarm. */
record VirtualFaults(VirtualWorld world, VirtualSwarm swarm) implements FaultTarget<VirtualRobot> {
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
    return robot::start;
  }

  @Override
  public void join(Optional<String> site) {
    String anywhere = world.graph().name(world.random().nextInt(world.graph().size()));
    swarm.addRobot(site.orElse(anywhere), false).start();
  }

  @Override
  public Runnable freeze(VirtualRobot robot) {
    return robot.freeze();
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
  public Runnable split(List<VirtualRobot> group, Fault.Direction blocked) {
    return world.network().add(new NetworkConditions.Partition(Set.copyOf(group), blocked));
  }

  @Override
  public Runnable cut(VirtualRobot robot, Fault.Direction blocked) {
    return robot.cut(blocked);
  }

  @Override
  public Runnable drift(VirtualRobot robot, double speed) {
    return robot.drift(speed);
  }

  @Override
  public Runnable damageDrive(VirtualRobot robot, boolean hangs) {
    return robot.body().damage(hangs);
  }

  @Override
  public void retarget(double[] weights) {
    swarm.retarget(weights);
  }
}
