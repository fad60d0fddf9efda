package dev.roost.console.simulate;

import dev.roost.law.Law;
import dev.roost.law.LawParameters;
import dev.roost.law.LawProvider;
import dev.roost.law.LocalView;
import dev.roost.mission.Mission;

/** The custom law on the tests' class path: a site's excess leaves at a rate of {@code gain}. */
public final class Overflow implements LawProvider {
  @Override
  public String name() {
    return "overflow";
  }

  @Override
  public Law create(Mission mission, LawParameters parameters) {
    double gain = parameters.number("gain", 1);
    double tickSeconds = parameters.number("tick", Double.POSITIVE_INFINITY);
    return new Law() {
      @Override
      public double rate(int edge, LocalView view) {
        int from = mission.graph().edge(edge).from();
        return gain * Math.max(0, view.share(from) - mission.targetShare(from)) / view.share(from);
      }

      @Override
      public double nextChangeSeconds(double missionSeconds) {
        return (Math.floor(missionSeconds / tickSeconds) + 1) * tickSeconds;
      }
    };
  }
}
