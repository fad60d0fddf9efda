package dev.roost.law;

import dev.roost.floorcheck.FloorCheck;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Ways in which a mission that runs may still not do what its author expects. */
final class LawWarnings {
  /** Leaves room for rates that were typed with a few digits. */
  private static final double IMBALANCE = 1e-3;

  private LawWarnings() {}

  static List<String> about(Mission mission) {
    List<String> warnings = new ArrayList<>();
    if (Laws.hasListedRates(mission.law())) {
      LawRequirements.wayToTarget(mission).ifPresent(warnings::add);
    }
    fractionalTarget(mission).ifPresent(warnings::add);
    unbalancedRates(mission).ifPresent(warnings::add);
    ignoredTravel(mission).ifPresent(warnings::add);
    warnings.addAll(new FloorCheck(mission).warnings());
    return List.copyOf(warnings);
  }

  private static Optional<String> fractionalTarget(Mission mission) {
    LawSpec spec = mission.law();
    boolean restsOnlyOnTarget =
        spec instanceof LawSpec.Quadratic
            || spec instanceof LawSpec.Linear
            || (spec instanceof LawSpec.Polynomial polynomial
                && polynomial.variables() == LawSpec.Variables.ERRORS);
    int robots = mission.robots();
    int[] counts = mission.targetCounts(robots);
    BitSet fractional =
        Connectivity.sitesWhere(
            mission.graph(),
            site ->
                ShareErrors.between((double) counts[site] / robots, mission.targetShare(site))
                    != 0);
    if (!restsOnlyOnTarget || fractional.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        ("with %s robots the target is not a whole number of robots at %s, so under the %s law"
                + " the swarm %s stop moving; change the number of robots, or use the settle law")
            .formatted(
                robots,
                NameList.of(mission.graph(), fractional),
                spec.type(),
                spec instanceof LawSpec.Polynomial ? "may never" : "will never"));
  }

  private static Optional<String> unbalancedRates(Mission mission) {
    if (!(mission.law() instanceof LawSpec.Constant spec)
        || spec.rates().isEmpty()
        || Connectivity.takesTime(mission.graph())) {
      return Optional.empty();
    }
    SiteGraph graph = mission.graph();
    double[] in = new double[graph.size()];
    double[] out = new double[graph.size()];
    for (LawSpec.EdgeRate rate : spec.rates()) {
      double flow = rate.rate() * mission.targetShare(rate.from());
      out[rate.from()] += flow;
      in[rate.to()] += flow;
    }
    BitSet unbalanced =
        Connectivity.sitesWhere(
            graph, site -> Math.abs(in[site] - out[site]) > IMBALANCE * (in[site] + out[site]));
    if (unbalanced.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        ("the listed rates do not hold the target, since the flows in and out differ at %s;"
                + " remove 'rates' to have them derived from the target")
            .formatted(NameList.of(graph, unbalanced)));
  }

  private static Optional<String> ignoredTravel(Mission mission) {
    return mission.law() instanceof LawSpec.Schedule && Connectivity.takesTime(mission.graph())
        ? Optional.of(
            "a schedule has no feedback and assumes that moves take no time, so travel time makes"
                + " it fall short; keep its rates well below 1 / travel_time")
        : Optional.empty();
  }
}
