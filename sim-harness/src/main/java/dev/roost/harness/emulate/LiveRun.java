package dev.roost.harness.emulate;

import dev.roost.RunException;
import dev.roost.core.Memory;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.harness.run.Tally;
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
  private final Venue venue;
  private final Script script;
  private final RunSettings settings;
  private final RunObserver observer;
  private final TrafficMeter meter = new TrafficMeter();
  private final Alarms alarms;
  private final Memory orders;
  private final Truth truth;
  private final Strangers strangers;
  private final Crew crew;
  private final Saboteur saboteur;
  private double seconds;
  private double robotSeconds;
  private double reviewedAtSeconds;
  private double faultyAtSeconds;

  LiveRun(Emulation emulation, RunSettings settings, RunObserver observer) {
    this.emulation = emulation;
    this.settings = settings;
    this.observer = observer;
    venue = emulation.venue();
    script = emulation.script();
    alarms = new Alarms(emulation.notices());
    orders = Admission.admit(venue, script, emulation.notices());
    Tally tally = new Tally(venue.mission(), settings, observer);
    truth = new Truth(venue.mission(), orders.revision().getNumber(), tally, emulation.notices());
    strangers = new Strangers(script.part(), truth);
    crew = new Crew(emulation, settings.seed(), this::witness);
    saboteur = new Saboteur(venue, script.part(), crew, truth, orders, settings.seed());
  }

  RunResult complete() {
    boolean wanted = formAndRelease();
    saboteur.schedule(script.scenario(), observer, emulation.notices());
    while (wanted && !isOver()) {
      sleep(Math.min(STEP_SECONDS, settings.endSeconds() - seconds));
      wanted = step();
    }
    RunResult result = truth.tally().result(seconds, Optional.of(meter.total(robotSeconds)));
    if (wanted && script.part().count() > 1) {
      sleep(LINGER_SECONDS);
    }
    return result;
  }

  @Override
  public void close() {
    venue.watch().onRobot(robot -> {});
    saboteur.close();
    crew.close();
  }

  private Witness witness(String id, Memory memory) {
    return new Witness(id, memory, truth, meter, alarms);
  }

  /** Returns whether the observer wants the run to go on. */
  private boolean formAndRelease() {
    venue.watch().onRobot(strangers::note);
    venue.watch().state().robots().forEach(strangers::note);
    Muster muster = new Muster(emulation, orders, crew, alarms);
    emulation.notices().status(muster.describe());
    SwarmState state = listen();
    while (!muster.advance(state, truth.tally().robots())) {
      sleep(STEP_SECONDS);
      state = listen();
      truth.advance(0);
      if (!truth.tally().reportProgress(0)) {
        return false;
      }
    }
    meter.reset();
    alarms.endGrace();
    truth.release();
    if (!script.joins() && !muster.isReleased(state)) {
      venue.operator().release();
    }
    return true;
  }

  private boolean step() {
    SwarmState state = listen();
    double before = seconds;
    seconds = truth.advance(settings.endSeconds());
    robotSeconds += (seconds - before) * crew.running().size();
    reportCensus(state);
    if (seconds >= reviewedAtSeconds + REVIEW_SECONDS || seconds >= settings.endSeconds()) {
      reviewedAtSeconds = seconds;
      alarms.review(seconds, meter.takeWindow(System.nanoTime()), crew.unconnected());
    }
    if (!saboteur.isDone()) {
      faultyAtSeconds = seconds;
      saboteur.advance(seconds);
    }
    return truth.tally().reportProgress(seconds);
  }

  private SwarmState listen() {
    SwarmState state = venue.watch().state();
    for (RobotState robot : state.robots()) {
      // Silence is the one piece of news that no message brings.
      if (!robot.gone() && !robot.isPresent()) {
        strangers.note(robot);
      }
    }
    return state;
  }

  private void reportCensus(SwarmState state) {
    List<String> sites = venue.mission().graph().sites();
    double ages = 0;
    int error = 0;
    for (int site = 0; site < sites.size(); site++) {
      SiteState heard = state.sites().get(sites.get(site));
      ages += heard == null ? seconds : heard.ageSeconds();
      error +=
          Math.abs((heard == null ? 0 : heard.census().getCount()) - truth.tally().count(site));
    }
    observer.census(seconds, ages / sites.size(), error);
  }

  private boolean isOver() {
    double settledAt = truth.tally().settledAtSeconds().orElse(Double.POSITIVE_INFINITY);
    double provenAt = Math.max(settledAt, faultyAtSeconds) + PROOF_SECONDS;
    return seconds >= settings.endSeconds()
        || (!script.stays() && seconds >= Math.max(provenAt, settings.lastSampleSeconds()));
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
