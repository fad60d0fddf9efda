package dev.roost.console.design;

import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.RateProfile;

/** Whether and when the mean field gets close to the target and stays there. */
sealed interface Approach {
  /** The part of the swarm that may be misplaced in a state that counts as close. */
  double CLOSE = 0.02;

  record Arrives(double seconds) implements Approach {}

  /** It comes to rest elsewhere, with the largest surplus at this site. */
  record Misses(double misplaced, int fullestSite) implements Approach {}

  /** Solving further would take too long. */
  record Unknown(double solvedSeconds) implements Approach {}

  static Approach of(Mission mission, RateProfile rates) {
    return new ApproachSearch(mission, rates).run();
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
