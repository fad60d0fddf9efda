package dev.roost.law;

import dev.roost.mission.LawSpec;

/** u = min(gain, 0.25 / lag) · invitation, capped. docs/settle.md tells how routes are planned. */
record SettleLaw(LawSpec.Settle spec) implements Law {
  /** With a higher gain × lag, robots fill gaps that others have filled already. */
  private static final double MAX_GAIN_TIMES_LAG = 0.25;

  @Override
  public double rate(int edge, LocalView view) {
    double gain = Math.min(spec.gain(), MAX_GAIN_TIMES_LAG / view.lagSeconds());
    return Math.min(spec.maxRate(), gain * view.invitation(edge));
  }

  @Override
  public Reach reach() {
    return Reach.ROUTES;
  }
}
