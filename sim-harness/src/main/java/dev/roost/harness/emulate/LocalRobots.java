package dev.roost.harness.emulate;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.roost.core.orders.MissionLoader;
import dev.roost.core.step.RobotMemory;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.robot.Robot;
import dev.roost.robot.RobotBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.slf4j.LoggerFactory;

/** The robots that this process runs. For the run's thread only. */
final class LocalRobots implements AutoCloseable {
  static {
    // A thousand robots would each log the same warning; SwarmWarnings speaks for them all.
    if (LoggerFactory.getLogger(Robot.class.getPackageName()) instanceof Logger logger) {
      logger.setLevel(Level.ERROR);
    }
  }

  /** One robot, from a start of its agent to that agent's end. */
  record Member(
      String id, Robot robot, RobotTracker tracker, FallibleDrive drive, FallibleRadio radio)
      implements RobotSelection.Candidate {
    @Override
    public String site() {
      return robot.site();
    }

    @Override
    public boolean isCounter() {
      return tracker.isCounter();
    }
  }

  private final Emulation emulation;
  private final long seed;
  private final GroundTruthFeed truth;
  private final BiFunction<String, RobotMemory, RobotTracker> trackers;
  private final MissionLoader loader = new MissionLoader();
  private final FloorFaults floor = new FloorFaults();
  private final List<Fault.Noise> noises = new CopyOnWriteArrayList<>();
  private final List<Member> running = new ArrayList<>();

  LocalRobots(
      Emulation emulation,
      long seed,
      GroundTruthFeed truth,
      BiFunction<String, RobotMemory, RobotTracker> trackers) {
    this.emulation = emulation;
    this.seed = seed;
    this.truth = truth;
    this.trackers = trackers;
  }

  void start(String id, String site, RobotMemory orders) {
    FallibleDrive drive =
        new FallibleDrive(
            floor,
            site,
            emulation.brokers().mission(),
            (change, move) -> truth.moved(id, change, move));
    start(
        id,
        new RobotMemory(site, orders.revision(), orders.control()),
        drive,
        new FallibleRadio(noises, drive::standsInDeadSpot));
  }

  private void start(String id, RobotMemory memory, FallibleDrive drive, FallibleRadio radio) {
    RobotTracker tracker = trackers.apply(id, memory);
    Brokers brokers = emulation.brokers();
    RobotBuilder robot =
        Robot.builder(memory.revision().getText(), loader, id)
            .memory(memory)
            .brokers(brokers.urls().toArray(String[]::new))
            .access(brokers.access())
            .seed(seed)
            .drive(drive)
            .filter(radio)
            .journal(tracker)
            .journal(emulation.journals().apply(id));
    // Guests must go where the swarm goes. Others stay on their broker, whatever is deployed.
    if (!brokers.isZoned() && !emulation.plan().joins()) {
      robot.ignoreZones();
    }
    running.add(new Member(id, robot.start(), tracker, drive, radio));
  }

  /** Returns what starts it again, with what it remembered. */
  Runnable crash(Member member) {
    running.remove(member);
    member.robot().kill();
    return () -> {
      member.robot().close();
      start(member.id(), member.tracker().memory(), member.drive(), member.radio());
    };
  }

  FloorFaults floor() {
    return floor;
  }

  /** Returns what ends it. */
  Runnable addNoise(Fault.Noise noise) {
    noises.add(noise);
    return () -> noises.remove(noise);
  }

  List<Member> running() {
    return running;
  }

  long unconnected() {
    return running.stream().filter(member -> !member.tracker().isConnected()).count();
  }

  @Override
  public void close() {
    running.stream().map(member -> member.robot().stop()).toList().forEach(CompletableFuture::join);
  }
}
