package dev.roost.harness.agents;

import dev.roost.core.RobotMemory;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.harness.fault.FaultInjector;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import dev.roost.proto.Control;
import dev.roost.proto.Revision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** One run of a swarm in virtual time, with the harness as its operator. */
public final class VirtualSwarm implements AutoCloseable {
  private static final double STEP_SECONDS = 0.25;
  private static final double START_SPREAD_SECONDS = 1;
  private static final double OPERATOR_RETRY_SECONDS = 2;
  private static final Control RELEASE = Control.newBuilder().setEpoch(1).build();

  private final AgentsModel model;
  private final RunObserver observer;
  private final PublishedCensuses censuses;
  private final VirtualWorld world;
  private final List<VirtualRobot> robots = new ArrayList<>();
  private final RobotMemory pausedMemory;
  private final RobotMemory runningMemory;
  private long releasedAt = Timing.NEVER;
  private Revision revision = Revision.getDefaultInstance();
  private double robotSeconds;

  VirtualSwarm(AgentsModel model, RunSettings settings, RunObserver observer, SwarmProbe probe) {
    this.model = model;
    this.observer = observer;
    Mission mission = model.mission();
    censuses = new PublishedCensuses(mission.graph(), probe);
    SplittableRandom random = new SplittableRandom(settings.seed());
    VirtualTime time = new VirtualTime();
    NetworkConditions network = new NetworkConditions(model.link());
    String text = MissionWriter.write(mission);
    world =
        new VirtualWorld(
            mission.graph(),
            time,
            network,
            new VirtualBroker(time, network, random.split(), censuses),
            random,
            model.loader(),
            model.journals(),
            censuses,
            new GroundTruth(mission, settings, observer),
            () -> releasedAt,
            (text + model.link() + model.scenario()).hashCode());
    pausedMemory = RobotMemory.fresh("", text, true);
    runningMemory = RobotMemory.fresh("", text, false);
  }

  /**
   * Starts the robots paused, and releases them once every census shows the swarm's size. On a link
   * too bad for that, it gives up waiting and releases them anyway.
   *
   * @return whether the observer wants the run to go on
   */
  public boolean formAndRelease() {
    Mission mission = model.mission();
    int[] start = mission.startCounts(mission.robots());
    for (int site = 0; site < start.length; site++) {
      for (int i = 0; i < start[site]; i++) {
        VirtualRobot robot = addRobot(mission.graph().name(site), true);
        robot.body().setCounted(true);
        // In order, so that a message's subscribers lie in order in memory too.
        double startsAt = START_SPREAD_SECONDS * robots.size() / mission.robots();
        world.time().after(startsAt, robot::start);
      }
    }
    double patience = (60 + start.length) * (1 + 4 * model.link().delaySeconds());
    boolean wanted = true;
    while (wanted && !censuses.allKnow(robots.size()) && world.time().seconds() < patience) {
      world.time().runUntil(world.time().now() + Timing.nanos(STEP_SECONDS));
      wanted = world.truth().reportProgress(0);
    }
    releasedAt = world.time().now();
    world.broker().resetTraffic();
    repeatOrdersIfMissed();
    new FaultInjector<>(new VirtualFaults(world, this), world.random())
        .schedule(model.scenario(), episode -> observer.fault(seconds(), episode.describe()));
    return wanted;
  }

  /** Runs on by one step but not past the limit, and returns whether the observer wants more. */
  public boolean advance(double limitSeconds) {
    double from = seconds();
    long step = world.time().now() + Timing.nanos(STEP_SECONDS);
    world.time().runUntil(Math.min(step, releasedAt + Timing.nanos(limitSeconds)));
    robotSeconds += (seconds() - from) * world.truth().robots();
    censuses.report(world.time().seconds(), seconds(), world.truth(), observer);
    return world.truth().reportProgress(seconds());
  }

  /** From now on the link itself loses nothing. */
  public void healLink() {
    world.network().endLinkLoss();
  }

  /** Whether no running robot is out of service. */
  public boolean allInService() {
    return running().size() == world.truth().robots();
  }

  /** Mission time. */
  public double seconds() {
    return world.missionSeconds();
  }

  /** The time that a {@link SwarmProbe} is given. */
  public double probeSeconds() {
    return world.time().seconds();
  }

  public GroundTruth truth() {
    return world.truth();
  }

  /** The largest state of any agent, as the size of its snapshot. */
  public int largestStateBytes() {
    return robots.stream().mapToInt(VirtualRobot::stateBytes).max().orElse(0);
  }

  /** The most subscriptions that a robot holds while it counts no site. */
  public int mostOrdinarySubscriptions() {
    return robots.stream()
        .filter(robot -> !robot.isCounter())
        .mapToInt(VirtualRobot::subscriptions)
        .max()
        .orElse(0);
  }

  public RunResult result() {
    return world.truth().result(seconds(), Optional.of(world.broker().traffic(robotSeconds)));
  }

  @Override
  public void close() {
    robots.forEach(VirtualRobot::closeJournal);
  }

  VirtualRobot addRobot(String site, boolean paused) {
    RobotMemory blank = paused ? pausedMemory : runningMemory;
    VirtualRobot robot =
        new VirtualRobot(
            world,
            "r" + (robots.size() + 1),
            new RobotMemory(site, blank.revision(), blank.control()));
    robots.add(robot);
    return robot;
  }

  List<VirtualRobot> running() {
    return robots.stream().filter(VirtualRobot::isRunning).toList();
  }

  void retarget(double[] weights) {
    Mission revised = model.mission().withTarget(weights);
    revision =
        Revision.newBuilder()
            .setNumber(revision.getNumber() + 1)
            .setText(MissionWriter.write(revised))
            .build();
    world.truth().retarget(seconds(), revised.targetShares());
    sendOrders();
  }

  private void sendOrders() {
    world.broker().publish(null, Topic.CONTROL, Wire.wrap(RELEASE));
    if (revision.getNumber() > 0) {
      world.broker().publish(null, Topic.MISSION, Wire.wrap(revision));
    }
  }

  /** An order is gone for good if the broker and every robot that heard it go down together. */
  private void repeatOrdersIfMissed() {
    if (!censuses.allFollow(revision.getNumber(), RELEASE.getEpoch())) {
      sendOrders();
    }
    world.time().after(OPERATOR_RETRY_SECONDS, this::repeatOrdersIfMissed);
  }
}
