package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.harness.agents.VirtualSwarm;
import java.util.Set;
import java.util.TreeSet;

/**
 * Has the operator carry off a robot that stays halted on a lane where nobody can know of it. Its
 * drive has no place to report, it has lost its state, and its way is in no ledger: robots of
 * release 0.2 keep none, and a blank founder's may be gone. It checks nothing itself.
 */
final class ForgottenRobots implements Checker {
  /** Time for a robot whose way is known after all to finish its move. */
  private static final double PATIENCE_SECONDS = 30;

  private final Trial trial;
  private final Strangers strangers;
  private final Set<String> forgetful = new TreeSet<>();

  ForgottenRobots(Trial trial, Strangers strangers) {
    this.trial = trial;
    this.strangers = strangers;
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    if (start == Start.FORGETFUL) {
      forgetful.add(robot);
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    forgetful.remove(robot);
  }

  @Override
  public void inspect(VirtualSwarm swarm) {
    if (swarm.seconds() > trial.scenario().endSeconds() + PATIENCE_SECONDS
        && (strangers.haveFoundedALedger() || !trial.fleet().shares().isEmpty())) {
      forgetful.stream().filter(swarm::isHalted).forEach(swarm::carryOff);
      forgetful.clear();
    }
  }
}
