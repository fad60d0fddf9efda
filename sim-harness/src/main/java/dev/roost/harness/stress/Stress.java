package dev.roost.harness.stress;

import dev.roost.core.Input;
import dev.roost.core.Output;
import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.proto.Envelope;
import java.util.List;
import java.util.Optional;

/** Runs a trial's faults, heals them, lets the swarm recover, and watches it at rest. */
public final class Stress {
  /** Longer than a keep-alive, a lease and an election together, so no ghost can be left. */
  private static final double CALM_SECONDS = 45;

  private static final double RECOVERY_LIMIT_SECONDS = 1800;
  private static final double WATCH_SECONDS = 30;

  /** The protocol's limit on a census's age, restated so that a change to it is noticed. */
  private static final double STALE_SECONDS = 3.5;

  /** An agent cannot tell a freeze of up to a beat and its allowed lateness from a quiet spell. */
  private static final double UNNOTICED_FREEZE_SECONDS = 2.4 + 2;

  private Stress() {}

  /** Returns the first violation, if there is one. */
  public static Optional<String> run(Trial trial) {
    AgentsModel model = new AgentsModel(trial.mission(), trial.link(), trial.scenario());
    return run(model, trial.seed(), checkers(trial));
  }

  static List<Checker> checkers(Trial trial) {
    Mission mission = trial.mission();
    boolean freezes =
        trial.scenario().episodes().stream().anyMatch(e -> e.fault() instanceof Fault.Freeze);
    double oldest = STALE_SECONDS + (freezes ? UNNOTICED_FREEZE_SECONDS : 0);
    return List.of(
        new EdgeChecker(mission.graph()),
        new FreshnessChecker(oldest / Trial.SLOWEST_CLOCK),
        new SettlingChecker(),
        new StillnessChecker(),
        new CensusChecker(mission.graph()),
        new BoundsChecker(mission));
  }

  static Optional<String> run(AgentsModel model, long seed, List<Checker> checkers) {
    double healedAt = model.scenario().endSeconds();
    double limit = healedAt + RECOVERY_LIMIT_SECONDS;
    VirtualSwarm swarm =
        model.swarm(new RunSettings(seed, limit), RunObserver.NONE, new Panel(checkers));
    try (swarm) {
      swarm.formAndRelease();
      runUntil(swarm, healedAt);
      swarm.healLink();
      while (swarm.seconds() < limit && !isCalm(swarm, healedAt)) {
        swarm.advance(limit);
      }
      checkers.forEach(checker -> checker.recovered(swarm));
      runUntil(swarm, swarm.seconds() + WATCH_SECONDS);
      checkers.forEach(checker -> checker.finished(swarm));
      return Optional.empty();
    } catch (RuntimeException failure) {
      String what = failure instanceof Violation ? failure.getMessage() : "crash: " + failure;
      return Optional.of("at %.1f s, %s".formatted(swarm.seconds(), what));
    }
  }

  private static boolean isCalm(VirtualSwarm swarm, double healedAt) {
    double settledAt = swarm.truth().settledAtSeconds().orElse(Double.POSITIVE_INFINITY);
    return swarm.seconds() >= Math.max(settledAt, healedAt) + CALM_SECONDS && swarm.allInService();
  }

  private static void runUntil(VirtualSwarm swarm, double seconds) {
    while (swarm.seconds() < seconds) {
      swarm.advance(seconds + 1);
    }
  }

  private record Panel(List<Checker> checkers) implements SwarmProbe {
    @Override
    public void published(double seconds, Topic topic, Envelope message) {
      checkers.forEach(checker -> checker.published(seconds, topic, message));
    }

    @Override
    public void delivered(double seconds, String robot, Input.Received message) {
      checkers.forEach(checker -> checker.delivered(seconds, robot, message));
    }

    @Override
    public void decided(double seconds, String robot, String site, Output.Go go) {
      checkers.forEach(checker -> checker.decided(seconds, robot, site, go));
    }
  }
}
