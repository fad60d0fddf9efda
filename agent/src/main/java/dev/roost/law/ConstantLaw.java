package dev.roost.law;

import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;

/** Rates that never change: those listed, or ones whose stationary distribution is the target. */
final class ConstantLaw implements Law {
  private final double[] rates;

  ConstantLaw(LawSpec.Constant spec, Mission mission) {
    if (spec.rates().isEmpty()) {
      double topRate = Double.isFinite(spec.maxRate()) ? RateChecks.cap(spec) : 1;
      rates = ConstantRates.allowingForTravel(mission, ConstantRates.derive(mission, topRate));
    } else {
      rates = ConstantRates.listed(spec, mission.graph());
    }
  }

  @Override
  public double rate(int edge, LocalView view) {
    return rates[edge];
  }

  @Override
  public Reach reach() {
    return Reach.NONE;
  }
}
