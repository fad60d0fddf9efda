package dev.roost.synthesis.sos;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.graph.SiteGraph;
import dev.roost.law.LawRequirements;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.sdp.Csdp;
import java.util.List;
import java.util.Optional;

/**
 * A polynomial law whose certificate has passed its check.
 *
 * @param isSplit whether the certificate is the split one, which proves less but fits larger maps
 */
public record SosDesign(LawSpec.Polynomial law, Guarantee guarantee, boolean isSplit) {
  /** Keeps the peak rate under the cap however its terms are rounded. */
  private static final double HEADROOM = 1 - 1e-12;

  /** Beyond this, robots that act on a stale census overshoot so much that they rarely rest. */
  private static final double MAX_RATE_TIMES_LAG = 8;

  /**
   * The law with the largest c in −V̇ ≥ c·|y|⁴ whose rates never exceed {@code maxRate}.
   *
   * @throws InputException if no such law exists, or the map is too large
   * @throws RunException if the solver is missing, or its answer fails the check
   */
  public static SosDesign of(Mission mission, RateLocality locality, double maxRate, Csdp solver) {
    Optional<String> obstacle = obstacle(mission);
    if (obstacle.isPresent()) {
      throw new InputException("sum-of-squares design " + obstacle.get());
    }
    if (mission.graph().size() <= WholeProgram.MOST_SITES) {
      try {
        return certify(mission, new WholeProgram(mission, locality).solve(solver), maxRate);
      } catch (RunException unsolved) {
        // The split program balances each link by construction, so it asks less of the solver.
        return split(mission, locality, maxRate, solver);
      }
    }
    return split(mission, locality, maxRate, solver);
  }

  /** Why no law of this kind exists, if none does. The text goes on from a subject. */
  public static Optional<String> obstacle(Mission mission) {
    SiteGraph graph = mission.graph();
    if (graph.size() == 1) {
      return Optional.of("needs two sites or more; with one, no robot has anywhere to go");
    }
    return LawRequirements.feedback(mission)
        .or(
            () ->
                LawRequirements.split(graph, Connectivity.support(mission))
                    .map(
                        groups ->
                            "needs a connected map, but this one falls apart into %s; link them"
                                .formatted(groups)));
  }

  /** Throws the {@link InputException} that {@link #of} would for a map beyond the size limit. */
  public static void requireSmallEnough(Mission mission, RateLocality locality) {
    if (mission.graph().size() > WholeProgram.MOST_SITES) {
      var unused = new SplitProgram(mission, locality);
    }
  }

  static SosDesign split(Mission mission, RateLocality locality, double maxRate, Csdp solver) {
    return certify(mission, new SplitProgram(mission, locality).solve(solver), maxRate);
  }

  /** Rates, certificate and c all grow in proportion to the cap. */
  static SosDesign certify(Mission mission, SolverProposal candidate, double maxRate) {
    double peak = candidate.rates().stream().mapToDouble(r -> r.peak(mission)).max().orElseThrow();
    double factor = peak > 0 ? HEADROOM * maxRate / peak : 0;
    List<LawSpec.EdgePolynomial> rates =
        candidate.rates().stream().map(rate -> rate.times(factor)).toList();
    LawSpec.Polynomial law =
        new LawSpec.Polynomial(
            LawSpec.Variables.ERRORS, rates, maxRate, MAX_RATE_TIMES_LAG / maxRate);
    Certificate certificate = candidate.certificate().times(factor);
    return new SosDesign(
        law, CertificateCheck.of(mission, law, certificate), !certificate.usesZeroSum());
  }
}
