package dev.roost.harness.emulate;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.roost.core.Memory;
import dev.roost.core.MissionLoader;
import dev.roost.harness.fault.Pick;
import dev.roost.robot.Robot;
import dev.roost.robot.RobotBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.slf4j.LoggerFactory;

/** The robots that this process runs. For the run's thread only. */
final class Crew implements AutoCloseable {
  static {
    // A thousand robots would each log the same warning; Alarms speaks for them all.
    if (LoggerFactory.getLogger(Robot.class.getPackageName()) instanceof Logger logger) {
      logger.setLevel(Level.ERROR);
    }
  }

  /** One robot, from a start of its agent to that agent's end. */
  record Member(String id, Robot robot, Witness witness, FallibleDrive drive)
      implements Pick.Candidate {
    @Override
    public String site() {
      return robot.site();
    }

    @Override
    public boolean isCounter() {
      return witness.isCounter();
    }
  }

  private final Emulation emulation;
  private final long seed;
  private final BiFunction<String, Memory, Witness> witnesses;
  private final MissionLoader loader = new MissionLoader();
  private final List<Member> running = new ArrayList<>();

  Crew(Emulation emulation, long seed, BiFunction<String, Memory, Witness> witnesses) {
    this.emulation = emulation;
    this.seed = seed;
    this.witnesses = witnesses;
  }

  void start(String id, String site, Memory orders) {
    start(id, new Memory(site, orders.revision(), orders.control()), new FallibleDrive());
  }

  private void start(String id, Memory memory, FallibleDrive drive) {
    Witness witness = witnesses.apply(id, memory);
    Venue venue = emulation.venue();
    RobotBuilder robot =
        Robot.builder(memory.revision().getText(), loader, id)
            .memory(memory)
            .brokers(venue.urls().toArray(String[]::new))
            .access(venue.access())
            .seed(seed)
            .drive(drive)
            .journal(witness)
            .journal(emulation.journals().apply(id));
    // Guests must go where the swarm goes. Others stay on their broker, whatever is deployed.
    if (!venue.isZoned() && !emulation.script().joins()) {
      robot.ignoreZones();
    }
    running.add(new Member(id, robot.start(), witness, drive));
  }

  /** Returns what starts it again, with what it remembered. */
  Runnable crash(Member member) {
    running.remove(member);
    member.robot().kill();
    return () -> {
      member.robot().close();
      start(member.id(), member.witness().memory(), member.drive());
    };
  }

  List<Member> running() {
    return running;
  }

  long unconnected() {
    return running.stream().filter(member -> !member.witness().isConnected()).count();
  }

  @Override
  public void close() {
    running.stream().map(member -> member.robot().stop()).toList().forEach(CompletableFuture::join);
  }
}
