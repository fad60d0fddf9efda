package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.harness.fault.FaultInjector;
import dev.roost.harness.fault.FloorFaults;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.harness.run.SimulatedBattery;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Census;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** One run of a swarm in virtual time, with the harness as its operator. */
public final class VirtualSwarm implements AutoCloseable {
  private static final double STEP_SECONDS = 0.25;
  private static final double START_SPREAD_SECONDS = 1;

  private final AgentsModel model;
  private final RunObserver observer;
  private final PublishedCensuses censuses;
  private final VirtualWorld world;
  private final List<VirtualRobot> robots = new ArrayList<>();
  private final RobotMemory pausedMemory;
  private final RobotMemory runningMemory;
  private long releasedAt = Timing.NEVER;
  private final VirtualOperator operator;
  private double robotSeconds;

  VirtualSwarm(AgentsModel model, RunSettings settings, RunObserver observer, SwarmProbe probe) {
    this.model = model;
    this.observer = observer;
    Mission mission = model.mission();
    censuses = new PublishedCensuses(mission, probe);
    SplittableRandom random = new SplittableRandom(settings.seed());
    VirtualTime time = new VirtualTime();
    NetworkConditions network = new NetworkConditions(model.link(), mission);
    String text = MissionWriter.write(mission);
    UnaryOperator<Input.Received> codec =
        model.fleet().encoded()
            ? new RoundTrip(mission.name(), model.fleet().releases())
            : UnaryOperator.identity();
    world =
        new VirtualWorld(
            model,
            new FloorFaults(),
            time,
            network,
            new VirtualBroker(time, network, random.split(), censuses, codec),
            random,
            censuses,
            new GroundTruth(mission, settings, observer),
            () -> releasedAt,
            (text + model.link() + model.scenario()).hashCode());
    world.truth().bodies().onExcess(excess -> probe.exceeded(time.seconds(), excess));
    operator = new VirtualOperator(world, this::running);
    pausedMemory = RobotMemory.fresh("", text, true);
    runningMemory = RobotMemory.fresh("", text, false);
  }

  /**
   * Starts the robots paused, and releases them once every census, and the ledger, has them all. On
   * a link too bad for that, it gives up waiting and releases them anyway.
   *
   * @return whether the observer wants the run to go on
   */
  public boolean formAndRelease() {
    Mission mission = model.mission();
    int[] start = mission.startCounts(mission.robots());
    for (int site = 0; site < start.length; site++) {
      for (int i = 0; i < start[site]; i++) {
        VirtualRobot robot = addRobot(mission.graph().name(site), true);
        robot.body().setInService(true);
        // In order, so that a message's subscribers lie in order in memory too.
        double startsAt = START_SPREAD_SECONDS * robots.size() / mission.robots();
        world.time().after(startsAt, robot::start);
      }
    }
    double patience =
        (60 + mission.withoutWaypoints().graph().size()) * (1 + 4 * model.link().delaySeconds());
    boolean wanted = true;
    while (wanted && !censuses.allKnow(robots.size()) && world.time().seconds() < patience) {
      world.time().runUntil(world.time().now() + Timing.nanos(STEP_SECONDS));
      wanted = world.truth().reportProgress(0);
    }
    releasedAt = world.time().now();
    world.broker().resetTraffic();
    operator.resume();
    new FaultInjector<>(new VirtualFaults(world, this), world.random())
        .schedule(model.scenario(), words -> observer.fault(seconds(), words));
    return wanted;
  }

  /** Runs on by one step but not past the limit, and returns whether the observer wants more. */
  public boolean advance(double limitSeconds) {
    double from = seconds();
    long step = world.time().now() + Timing.nanos(STEP_SECONDS);
    world.time().runUntil(Math.min(step, releasedAt + Timing.nanos(limitSeconds)));
    robotSeconds += (seconds() - from) * world.truth().robots();
    if (!observer.equals(RunObserver.NONE)) {
      censuses.report(world.time().seconds(), seconds(), world.truth(), observer);
    }
    return world.truth().reportProgress(seconds());
  }

  /** From now on the link itself loses nothing. */
  public void healLink() {
    world.network().endLinkLoss();
  }

  /** From now on no battery runs down. */
  public void plugInBatteries() {
    robots.forEach(robot -> robot.body().battery().ifPresent(SimulatedBattery::plugIn));
  }

  /** Whether no running robot is out of service, but for those that were towed off. */
  public boolean allInService() {
    return running().stream().filter(robot -> !robot.isTowed()).count() == world.truth().robots();
  }

  /** Whether the robot's body is carrying out a move, or would be if it were not held up. */
  public boolean isDriving(String robot) {
    return robots.stream()
        .anyMatch(each -> each.name().equals(robot) && each.body().drive().isDriving());
  }

  /** Whether the robot runs, while its body has stopped on an edge of the floor. */
  public boolean isHalted(String robot) {
    return !isDriving(robot)
        && running().stream()
            .anyMatch(
                each ->
                    each.name().equals(robot) && !each.isTowed() && each.body().drive().isOnEdge());
  }

  /** The operator switches the robot off, takes it off the floor, and says so. */
  public void carryOff(String name) {
    for (VirtualRobot robot : robots) {
      if (robot.name().equals(name)) {
        robot.retire();
        robot.takeOffTheFloor();
        operator.releaseGone(robot.id());
      }
    }
  }

  /** Mission time. */
  public double seconds() {
    return world.missionSeconds();
  }

  /** The time that a {@link SwarmProbe} is given. */
  public double probeSeconds() {
    return world.time().seconds();
  }

  public VirtualOperator operator() {
    return operator;
  }

  /** How many robots have ever been started. */
  public int robotsEver() {
    return robots.size();
  }

  public GroundTruth truth() {
    return world.truth();
  }

  /** The largest state of any counter, as the size of its snapshot. Other agents hold far less. */
  public int largestStateBytes() {
    return robots.stream()
        .filter(VirtualRobot::isCounter)
        .mapToInt(VirtualRobot::stateBytes)
        .max()
        .orElse(0);
  }

  /** The most subscriptions that a robot holds while it counts no site. */
  public int mostOrdinarySubscriptions() {
    return robots.stream()
        .filter(robot -> !robot.isCounter())
        .mapToInt(VirtualRobot::subscriptions)
        .max()
        .orElse(0);
  }

  public int mostSubscriptions() {
    return robots.stream().mapToInt(VirtualRobot::subscriptions).max().orElse(0);
  }

  /** How many writes each robot's disk has synced so far. */
  public long[] syncedWrites() {
    return robots.stream().mapToLong(robot -> robot.disk().syncedWrites()).toArray();
  }

  public RunResult result() {
    return world.truth().result(seconds(), Optional.of(world.broker().traffic(robotSeconds)));
  }

  @Override
  public void close() {
    robots.forEach(VirtualRobot::closeJournal);
  }

  VirtualRobot addRobot(String site, boolean paused) {
    return addRobot(site, paused, "r" + (robots.size() + 1));
  }

  VirtualRobot addRobot(String site, boolean paused, String id) {
    RobotMemory blank = paused ? pausedMemory : runningMemory;
    RobotMemory memory = new RobotMemory(site, blank.revision(), blank.control());
    VirtualRobot robot =
        new VirtualRobot(world, "r" + (robots.size() + 1), id, memory, operator.publicKey());
    robots.add(robot);
    return robot;
  }

  List<VirtualRobot> running() {
    return robots.stream().filter(VirtualRobot::isRunning).toList();
  }

  Census latestCensus(String site) {
    return censuses.latest(site);
  }
}
