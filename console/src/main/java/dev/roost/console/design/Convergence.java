package dev.roost.console.design;

import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.RateProfile;

/** Whether and when the mean field gets close to the target and stays there. */
sealed interface Convergence {
  /** The part of the swarm that may be misplaced in a state that counts as close. */
  double CLOSE = 0.02;

  record Arrives(double seconds) implements Convergence {}

  /** It comes to rest elsewhere, with the largest surplus at this site of the graph of sites. */
  record Misses(double misplaced, int fullestSite) implements Convergence {}

  /** Solving further would take too long. */
  record Unknown(double solvedSeconds) implements Convergence {}

  Convergence NOT_SOLVED = new Unknown(-1);

  static Convergence of(Mission mission, RateProfile rates) {
    return new ConvergenceSearch(mission.withoutWaypoints(), rates).run();
  }

  /** Whether the law is one that converges wherever it is allowed to run. */
  static boolean isProved(Mission mission) {
    LawSpec law = mission.law();
    return law instanceof LawSpec.Settle
        || law instanceof LawSpec.Quadratic
        || law instanceof LawSpec.Linear
        || (law instanceof LawSpec.Constant constant && constant.rates().isEmpty());
  }
}
