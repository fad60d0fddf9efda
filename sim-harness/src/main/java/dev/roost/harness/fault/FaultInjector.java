package dev.roost.harness.fault;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Inflicts a scenario's faults on a swarm at their times, and heals them. */
public final class FaultInjector<R extends RobotSelection.Candidate> {
  private final FaultTarget<R> swarm;
  private final RandomGenerator random;

  /** The ids that the latest fault drew, if it is one that draws robots. */
  private Optional<List<String>> struck = Optional.empty();

  public FaultInjector(FaultTarget<R> swarm, RandomGenerator random) {
    this.swarm = swarm;
    this.random = random;
  }

  /**
   * Tells the listener in words of each fault as it begins, and whom it struck. A new target is no
   * fault, and is left out.
   */
  public void schedule(Scenario scenario, Consumer<String> listener) {
    for (Scenario.Episode episode : scenario.episodes()) {
      swarm.at(
          episode.atSeconds(),
          () -> {
            struck = Optional.empty();
            Runnable heal = inflict(episode.fault());
            if (!(episode.fault() instanceof Fault.Retarget)) {
              listener.accept(
                  struck.map(ids -> EpisodeText.of(episode, ids)).orElseGet(episode::describe));
            }
            swarm.at(episode.atSeconds() + episode.forSeconds(), heal);
          });
    }
  }

  /** Returns what heals it. */
  private Runnable inflict(Fault fault) {
    if (fault instanceof Fault.Crash crash) {
      select(crash.robots()).forEach(robot -> swarm.crash(robot, crash.powerCut()));
    } else if (fault instanceof Fault.Restart restart && !restart.powerCut() && !restart.wipe()) {
      return each(select(restart.robots()), robot -> swarm.crash(robot, false));
    } else if (fault instanceof Fault.Join join) {
      IntStream.range(0, join.robots()).forEach(robot -> swarm.join(join.site()));

    } else if (fault instanceof Fault.BrokerRestart) {
      return swarm.stopBroker();
    } else if (fault instanceof Fault.Noise noise) {
      return swarm.addNoise(noise);

    } else if (fault instanceof Fault.Cut cut) {
      return each(select(cut.robots()), robot -> swarm.cut(robot, cut.blocked()));
    } else if (fault instanceof Fault.DeadSpot spot) {
      return swarm.deadSpot(spot.site());
    } else if (fault instanceof Fault.Block block) {
      return swarm.block(block.from(), block.to());
    } else if (fault instanceof Fault.DeadCharger dead) {
      return swarm.killChargers(dead.site());
    } else if (fault instanceof Fault.WeakBattery weak) {
      return each(select(weak.robots()), robot -> swarm.weakenBattery(robot, weak.lasts()));
    } else if (fault instanceof Fault.Close close) {
      swarm.changeOrders(orders -> orders.withClosed(close.places(), true));
      return () -> swarm.changeOrders(orders -> orders.withClosed(close.places(), false));
    } else if (fault instanceof Fault.Recall recall) {
      List<String> ids = select(recall.robots()).stream().map(R::id).toList();
      swarm.changeOrders(orders -> orders.withRecalled(ids, recall.site()));
      return () -> swarm.changeOrders(orders -> orders.withReleased(ids));
    } else if (fault instanceof Fault.Pause) {
      return swarm.pause();
    } else if (fault instanceof Fault.BadDrive drive) {
      return each(select(drive.robots()), robot -> swarm.damageDrive(robot, drive.hangs()));
    } else if (fault instanceof Fault.Stall stall) {
      return each(select(stall.robots()), swarm::stall);
    } else if (fault instanceof Fault.Retarget retarget) {
      swarm.retarget(retarget.weights().stream().mapToDouble(Double::doubleValue).toArray());
    } else {
      return swarm.inflictVirtually(fault, this::select);
    }
    return () -> {};
  }

  /** Harms each robot, and returns what heals them all. */
  public static <R> Runnable each(List<R> robots, Function<R, Runnable> harm) {
    List<Runnable> cures = robots.stream().map(harm).toList();
    return () -> cures.forEach(Runnable::run);
  }

  private List<R> select(RobotSelection robots) {
    List<R> drawn = robots.from(swarm.running(), random);
    struck = Optional.of(drawn.stream().map(R::id).toList());
    return drawn;
  }
}
