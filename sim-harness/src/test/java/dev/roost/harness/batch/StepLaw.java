package dev.roost.harness.batch;

import dev.roost.law.Law;
import dev.roost.law.LocalView;

/** A user's law whose rate on every edge is 0.5, then 0 from 1 s, then 2 from 3 s. */
public final class StepLaw implements Law {
  /** The integral of the rate up to this time. */
  public static double hazard(double seconds) {
    return 0.5 * Math.min(seconds, 1) + 2 * Math.max(0, seconds - 3);
  }

  @Override
  public double rate(int edge, LocalView view) {
    return view.missionSeconds() < 1 ? 0.5 : view.missionSeconds() < 3 ? 0 : 2;
  }

  @Override
  public Reach reach() {
    return Reach.NONE;
  }

  @Override
  public double nextChangeSeconds(double seconds) {
    return seconds < 1 ? 1 : seconds < 3 ? 3 : Double.POSITIVE_INFINITY;
  }
}
