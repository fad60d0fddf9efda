package dev.roost.harness.emulate;

import dev.roost.RunException;
import dev.roost.core.step.RobotMemory;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.operator.RobotState;
import dev.roost.operator.SiteState;
import dev.roost.operator.SwarmState;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** One emulation, from the first robot's start to the last one's goodbye. */
final class LiveRun implements AutoCloseable {
  private static final double STEP_SECONDS = 0.1;
  private static final double REVIEW_SECONDS = 2;

  /** Settled is only proven once old messages and an old swarm size can no longer cause a move. */
  private static final double PROOF_SECONDS = 5;

  /** Other parts end at the same mission time, and must not see these robots leave before that. */
  private static final double LINGER_SECONDS = 2;

  private final Emulation emulation;
  private final Brokers brokers;
  private final EmulationPlan plan;
  private final RunSettings settings;
  private final RunObserver observer;
  private final TrafficMeter meter = new TrafficMeter();
  private final SwarmWarnings warnings;
  private final RobotMemory orders;
  private final GroundTruthFeed truth;
  private final RemoteRobots remoteRobots;
  private final LocalRobots localRobots;
  private final LiveFaults faults;
  private double seconds;
  private double robotSeconds;
  private double reviewedAtSeconds;
  private double faultyAtSeconds;

  LiveRun(Emulation emulation, RunSettings settings, RunObserver observer) {
    this.emulation = emulation;
    this.settings = settings;
    this.observer = observer;
    brokers = emulation.brokers();
    plan = emulation.plan();
    warnings = new SwarmWarnings(emulation.userMessages());
    orders = BrokerPrecheck.admit(brokers, plan, emulation.userMessages());
    GroundTruth groundTruth = new GroundTruth(brokers.mission(), settings, observer);
    truth =
        new GroundTruthFeed(
            brokers.mission(),
            orders.revision().getNumber(),
            groundTruth,
            emulation.userMessages());
    remoteRobots = new RemoteRobots(plan.part(), truth);
    localRobots = new LocalRobots(emulation, settings.seed(), truth, this::tracker);
    faults =
        new LiveFaults(
            brokers,
            plan.part(),
            localRobots,
            truth,
            orders,
            settings.seed(),
            emulation.userMessages());
  }

  RunResult complete() {
    boolean wanted = formAndRelease();
    faults.schedule(plan.scenario(), observer);
    while (wanted && !isOver()) {
      sleep(Math.min(STEP_SECONDS, settings.endSeconds() - seconds));
      wanted = step();
    }
    RunResult result = truth.groundTruth().result(seconds, Optional.of(meter.total(robotSeconds)));
    if (wanted && plan.part().count() > 1) {
      sleep(LINGER_SECONDS);
    }
    return result;
  }

  @Override
  public void close() {
    brokers.watch().onRobot(robot -> {});
    faults.close();
    localRobots.close();
  }

  private RobotTracker tracker(String id, RobotMemory memory) {
    return new RobotTracker(id, memory, truth, meter, warnings);
  }

  /** Returns whether the observer wants the run to go on. */
  private boolean formAndRelease() {
    brokers.watch().onRobot(remoteRobots::note);
    brokers.watch().state().robots().forEach(remoteRobots::note);
    SwarmStartup startup = new SwarmStartup(emulation, orders, localRobots, warnings);
    emulation.userMessages().status(startup.describe());
    SwarmState state = listen();
    while (!startup.advance(state, truth.groundTruth().robots())) {
      sleep(STEP_SECONDS);
      state = listen();
      truth.advance(0);
      if (!truth.groundTruth().reportProgress(0)) {
        return false;
      }
    }
    meter.reset();
    warnings.endGrace();
    truth.release();
    if (!plan.joins() && !startup.isReleased(state)) {
      brokers.operator().release();
    }
    return true;
  }

  private boolean step() {
    SwarmState state = listen();
    double before = seconds;
    seconds = truth.advance(settings.endSeconds());
    robotSeconds += (seconds - before) * localRobots.running().size();
    reportCensus(state);
    if (seconds >= reviewedAtSeconds + REVIEW_SECONDS || seconds >= settings.endSeconds()) {
      reviewedAtSeconds = seconds;
      warnings.review(seconds, meter.takeWindow(System.nanoTime()), localRobots.unconnected());
    }
    if (!faults.isDone()) {
      faultyAtSeconds = seconds;
      faults.advance(seconds);
    }
    return truth.groundTruth().reportProgress(seconds);
  }

  private SwarmState listen() {
    SwarmState state = brokers.watch().state();
    for (RobotState robot : state.robots()) {
      // Silence is the one piece of news that no message brings.
      if (!robot.gone() && !robot.isPresent()) {
        remoteRobots.note(robot);
      }
    }
    return state;
  }

  private void reportCensus(SwarmState state) {
    List<String> sites = brokers.mission().withoutWaypoints().graph().sites();
    double ages = 0;
    int error = 0;
    for (int site = 0; site < sites.size(); site++) {
      SiteState heard = state.sites().get(sites.get(site));
      ages += heard == null ? seconds : heard.ageSeconds();
      error +=
          Math.abs(
              (heard == null ? 0 : heard.census().getCount())
                  - truth.groundTruth().count(brokers.mission().trips().placeOf(site)));
    }
    observer.census(seconds, ages / sites.size(), error);
  }

  private boolean isOver() {
    double settledAt = truth.groundTruth().settledAtSeconds().orElse(Double.POSITIVE_INFINITY);
    double provenAt = Math.max(settledAt, faultyAtSeconds) + PROOF_SECONDS;
    return seconds >= settings.endSeconds()
        || (!plan.stays()
            && brokers.mission().battery().isEmpty()
            && seconds >= Math.max(provenAt, settings.lastSampleSeconds()));
  }

  private static void sleep(double seconds) {
    try {
      TimeUnit.NANOSECONDS.sleep((long) Math.ceil(seconds * 1e9));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("the emulation was interrupted", e);
    }
  }
}
