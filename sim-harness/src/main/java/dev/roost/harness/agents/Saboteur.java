package dev.roost.harness.agents;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Pick;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Inflicts a scenario's faults on a virtual swarm, and heals them. */
final class Saboteur {
  private final World world;
  private final VirtualSwarm swarm;
  private final RunObserver observer;

  Saboteur(World world, VirtualSwarm swarm, RunObserver observer) {
    this.world = world;
    this.swarm = swarm;
    this.observer = observer;
  }

  /** Called at mission time 0. */
  void schedule(Scenario scenario) {
    for (Scenario.Episode episode : scenario.episodes()) {
      world.timeline().after(episode.atSeconds(), () -> begin(episode));
    }
  }

  private void begin(Scenario.Episode episode) {
    if (!(episode.fault() instanceof Fault.Retarget)) {
      observer.fault(world.missionSeconds(), episode.describe());
    }
    Runnable heal = inflict(episode.fault());
    world.timeline().after(episode.forSeconds(), heal);
  }

  /** Returns what heals it. */
  private Runnable inflict(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      pick(crash.robots()).forEach(robot -> robot.crash(crash.powerCut()));
    } else if (fault instanceof Fault.Restart restart) {
      return each(restart.robots(), Saboteur::restart);
    } else if (fault instanceof Fault.Join join) {
      for (int i = 0; i < join.robots(); i++) {
        String anywhere = world.graph().name(world.random().nextInt(world.graph().size()));
        swarm.addRobot(join.site().orElse(anywhere), false).start();
      }
    } else if (fault instanceof Fault.Freeze freeze) {
      return each(freeze.robots(), VirtualRobot::freeze);
    } else if (fault instanceof Fault.BrokerRestart) {
      world.broker().goDown();
      swarm.running().forEach(VirtualRobot::dropConnection);
      return world.broker()::comeUp;
    } else if (fault instanceof Fault.Noise noise) {
      return world.weather().add(noise);
    } else if (fault instanceof Fault.Split split) {
      Set<VirtualRobot> group = Set.copyOf(pick(split.robots()));
      return world.weather().add(new Weather.Divide(group, split.blocked()));
    } else if (fault instanceof Fault.Cut cut) {
      return each(cut.robots(), robot -> robot.cut(cut.blocked()));
    } else if (fault instanceof Fault.Drift drift) {
      return each(drift.robots(), robot -> robot.drift(drift.speed()));
    } else if (fault instanceof Fault.BadDrive drive) {
      return each(drive.robots(), robot -> robot.body().damage(drive.hangs()));
    } else if (fault instanceof Fault.Retarget retarget) {
      swarm.retarget(retarget.weights().stream().mapToDouble(Double::doubleValue).toArray());
    }
    return () -> {};
  }

  private static Runnable restart(VirtualRobot robot) {
    robot.crash(false);
    return robot::start;
  }

  private Runnable each(Pick robots, Function<VirtualRobot, Runnable> harm) {
    List<Runnable> cures = pick(robots).stream().map(harm).toList();
    return () -> cures.forEach(Runnable::run);
  }

  private List<VirtualRobot> pick(Pick robots) {
    return robots.from(swarm.running(), world.random());
  }
}
