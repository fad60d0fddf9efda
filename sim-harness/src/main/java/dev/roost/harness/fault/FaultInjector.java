package dev.roost.harness.fault;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Inflicts a scenario's faults on a swarm at their times, and heals them. */
public final class FaultInjector<R extends RobotSelection.Candidate> {
  private final FaultTarget<R> swarm;
  private final RandomGenerator random;

  public FaultInjector(FaultTarget<R> swarm, RandomGenerator random) {
    this.swarm = swarm;
    this.random = random;
  }

  /** Tells the listener of each fault as it begins. A new target is no fault, and is left out. */
  public void schedule(Scenario scenario, Consumer<Scenario.Episode> listener) {
    for (Scenario.Episode episode : scenario.episodes()) {
      swarm.at(
          episode.atSeconds(),
          () -> {
            if (!(episode.fault() instanceof Fault.Retarget)) {
              listener.accept(episode);
            }
            swarm.at(episode.atSeconds() + episode.forSeconds(), inflict(episode.fault()));
          });
    }
  }

  /** Returns what heals it. */
  private Runnable inflict(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      select(crash.robots()).forEach(robot -> swarm.crash(robot, crash.powerCut()));
    } else if (fault instanceof Fault.Restart restart) {
      return each(restart.robots(), robot -> swarm.crash(robot, false));
    } else if (fault instanceof Fault.Join join) {
      IntStream.range(0, join.robots()).forEach(robot -> swarm.join(join.site()));
    } else if (fault instanceof Fault.Freeze freeze) {
      return each(freeze.robots(), swarm::freeze);
    } else if (fault instanceof Fault.BrokerRestart) {
      return swarm.stopBroker();
    } else if (fault instanceof Fault.Noise noise) {
      return swarm.addNoise(noise);
    } else if (fault instanceof Fault.Split split) {
      return swarm.split(select(split.robots()), split.blocked());
    } else if (fault instanceof Fault.Cut cut) {
      return each(cut.robots(), robot -> swarm.cut(robot, cut.blocked()));
    } else if (fault instanceof Fault.Drift drift) {
      return each(drift.robots(), robot -> swarm.drift(robot, drift.speed()));
    } else if (fault instanceof Fault.BadDrive drive) {
      return each(drive.robots(), robot -> swarm.damageDrive(robot, drive.hangs()));
    } else if (fault instanceof Fault.Retarget retarget) {
      swarm.retarget(retarget.weights().stream().mapToDouble(Double::doubleValue).toArray());
    }
    return () -> {};
  }

  private Runnable each(RobotSelection robots, Function<R, Runnable> harm) {
    List<Runnable> cures = select(robots).stream().map(harm).toList();
    return () -> cures.forEach(Runnable::run);
  }

  private List<R> select(RobotSelection robots) {
    return robots.from(swarm.running(), random);
  }
}
