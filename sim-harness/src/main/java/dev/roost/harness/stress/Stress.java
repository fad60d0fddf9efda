package dev.roost.harness.stress;

import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.run.Excess;
import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.proto.Envelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a trial's faults, heals them, lets the swarm recover, and watches it at rest. */
public final class Stress {
  /**
   * On top of missing_after: a keep-alive, an election and a probe's proof, so no ghost can be
   * left.
   */
  private static final double CALM_SECONDS = 35;

  /** A site where robots vanished three times is next probed after an hour. */
  private static final double RECOVERY_LIMIT_SECONDS = 4500;

  private static final double LOSSY_WATCH_SECONDS = 20;

  /** The longest dwell before a nearer robot takes a site over, and its roll call. */
  private static final double REST_SECONDS = 25;

  private static final double CENSUS_WATCH_SECONDS = 5;
  private static final double INSPECT_EVERY_SECONDS = 30;

  /** The protocol's limit on a census's age, restated so that a change to it is noticed. */
  private static final double STALE_SECONDS = 3.5;

  /** An agent cannot tell a freeze of up to a beat and its allowed lateness from a quiet spell. */
  private static final double UNNOTICED_FREEZE_SECONDS = 2.4 + 2;

  private static final LawSpec STANDING_STILL =
      new LawSpec.Schedule(List.of(new LawSpec.Phase(1, List.of())), LawSpec.NO_CAP);

  private final VirtualSwarm swarm;
  private final List<Checker> checkers;
  private double inspectAt;

  /** The swarm as the run left it, and the first violation, which ended the run. */
  public record Outcome(VirtualSwarm swarm, Optional<String> violation) {}

  private Stress(VirtualSwarm swarm, List<Checker> checkers) {
    this.swarm = swarm;
    this.checkers = checkers;
  }

  /** Returns the first violation, if there is one. */
  public static Optional<String> run(Trial trial) {
    return run(trial.model(), trial.seed(), checkers(trial));
  }

  /** The same run, with a journal for each start of a robot of today, and an observer. */
  public static Outcome run(Trial trial, Function<String, Journal> journals, RunObserver observer) {
    AgentsModel model =
        new AgentsModel(trial.mission(), trial.link(), trial.scenario(), journals)
            .withFleet(trial.fleet());
    return watch(model, trial.seed(), checkers(trial), observer);
  }

  static List<Checker> checkers(Trial trial) {
    Mission mission = trial.mission();
    boolean settles = mission.law() instanceof LawSpec.Settle;
    double oldest = STALE_SECONDS + (trial.has(Fault.Freeze.class) ? UNNOTICED_FREEZE_SECONDS : 0);
    List<Checker> checkers =
        new ArrayList<>(
            List.of(
                new EdgeChecker(mission.graph()),
                new FreshnessChecker(oldest / RandomFaults.SLOWEST_CLOCK, !settles),
                new PauseChecker()));
    if (settles) {
      checkers.addAll(List.of(new SettlingChecker(), new StillnessChecker()));
    }
    if (trial.theme() == RandomFaults.Theme.BODIES) {
      Strangers strangers = new Strangers();
      checkers.addAll(
          List.of(
              strangers,
              new ForgottenRobots(trial, strangers),
              new CapacityChecker(trial.fleet(), strangers),
              new WaitingChecker(),
              new DeadlockChecker(trial.scenario(), strangers),
              new StrandingChecker()));
      if (trial.fleet().shares().isEmpty()) {
        checkers.addAll(List.of(new MajorityChecker(trial), new GrantChecker(trial.scenario())));
      }
    } else if (settles) {
      checkers.add(new WasteChecker(trial));
    }
    if (settles && trial.hasOnlyHarmlessOutages()) {
      checkers.add(new OutageChecker(trial.scenario()));
    }
    if (trial.theme() == RandomFaults.Theme.FLOOR && !trial.fleet().hasFirstRelease()) {
      checkers.add(new DeadSpotChecker(trial));
    }
    checkers.addAll(
        List.of(
            new CensusChecker(mission.graph()),
            new BoundsChecker(mission, !settles || trial.fleet().hasFirstRelease())));
    return checkers;
  }

  static Optional<String> run(AgentsModel model, long seed, List<Checker> checkers) {
    return watch(model, seed, checkers, RunObserver.NONE).violation();
  }

  private static Outcome watch(
      AgentsModel model, long seed, List<Checker> checkers, RunObserver observer) {
    double limit = model.scenario().endSeconds() + RECOVERY_LIMIT_SECONDS;
    VirtualSwarm swarm =
        model.swarm(new RunSettings(seed, limit), observer, new AllCheckers(checkers));
    Optional<String> violation = Optional.empty();
    try (swarm) {
      new Stress(swarm, checkers).goThrough(model, limit);
    } catch (Unwanted stopped) {
      // The result so far stands.
    } catch (RuntimeException failure) {
      String what = failure instanceof Violation ? failure.getMessage() : "crash: " + failure;
      violation = Optional.of("at %.1f s, %s".formatted(swarm.seconds(), what));
    }
    return new Outcome(swarm, violation);
  }

  private void goThrough(AgentsModel model, double limit) {
    goOnIf(swarm.formAndRelease());
    checkers.forEach(checker -> checker.released(swarm));
    runFor(model.scenario().endSeconds() + 1);
    boolean settles = model.mission().law() instanceof LawSpec.Settle;
    if (!settles) {
      // Such a swarm never rests by itself, and a pause would stop robots in the middle of trips.
      swarm.operator().deploy(swarm.operator().mission().toBuilder().law(STANDING_STILL).build());
    }
    swarm.operator().giveLostOrdersAgain();
    if (model.mission().battery().isPresent()) {
      runFor(model.mission().battery().get().runSeconds() / 2);
      swarm.plugInBatteries();
    }
    double restingSince = swarm.seconds();
    while (swarm.seconds()
        < Math.min(limit, restingSince + model.mission().missingAfterSeconds() + CALM_SECONDS)) {
      runFor(1);
      GroundTruth truth = swarm.truth();
      boolean resting =
          swarm.allInService()
              && !truth.isAnyTravelling()
              && !isAnyAtAWaypoint(model.mission().graph())
              && (!settles || truth.robots() == 0 || truth.settledAtSeconds().isPresent());
      restingSince =
          resting ? Math.max(restingSince, truth.settledAtSeconds().orElse(0)) : swarm.seconds();
    }
    checkers.forEach(checker -> checker.recovered(swarm));
    if (model.link().loss() > 0) {
      runFor(LOSSY_WATCH_SECONDS);
      swarm.healLink();
      runFor(REST_SECONDS);
    }
    checkers.forEach(checker -> checker.rested(swarm));
    runFor(CENSUS_WATCH_SECONDS);
    checkers.forEach(checker -> checker.inspect(swarm));
    checkers.forEach(checker -> checker.finished(swarm));
  }

  /** Such a robot is in the middle of a trip, and may be waiting for a lane to open again. */
  private boolean isAnyAtAWaypoint(SiteGraph map) {
    Mission mission = swarm.operator().mission();
    return mission.sites().stream()
        .filter(Site::waypoint)
        .anyMatch(waypoint -> swarm.truth().count(map.indexOf(waypoint.name())) > 0);
  }

  private void runFor(double seconds) {
    for (double end = swarm.seconds() + seconds; swarm.seconds() < end; ) {
      goOnIf(swarm.advance(end + 1));
      if (swarm.seconds() >= inspectAt) {
        inspectAt = swarm.seconds() + INSPECT_EVERY_SECONDS;
        checkers.forEach(checker -> checker.inspect(swarm));
      }
    }
  }

  private static void goOnIf(boolean wanted) {
    if (!wanted) {
      throw new Unwanted();
    }
  }

  /** The observer wants no more of the run. */
  private static final class Unwanted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record AllCheckers(List<Checker> checkers) implements SwarmProbe {
    @Override
    public void published(double seconds, Topic topic, Envelope message) {
      checkers.forEach(checker -> checker.published(seconds, topic, message));
    }

    @Override
    public void delivered(double seconds, String robot, Input.Received message) {
      checkers.forEach(checker -> checker.delivered(seconds, robot, message));
    }

    @Override
    public void started(double seconds, String robot, Start start) {
      checkers.forEach(checker -> checker.started(seconds, robot, start));
    }

    @Override
    public void ended(double seconds, String robot) {
      checkers.forEach(checker -> checker.ended(seconds, robot));
    }

    @Override
    public void saved(double seconds, String robot, RobotMemory memory) {
      checkers.forEach(checker -> checker.saved(seconds, robot, memory));
    }

    @Override
    public void exceeded(double seconds, Excess excess) {
      checkers.forEach(checker -> checker.exceeded(seconds, excess));
    }

    @Override
    public void decided(double seconds, String robot, String site, Output.Go go) {
      checkers.forEach(checker -> checker.decided(seconds, robot, site, go));
    }
  }
}
