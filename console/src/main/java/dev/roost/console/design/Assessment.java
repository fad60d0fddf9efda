package dev.roost.console.design;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.console.run.FloorLimits;
import dev.roost.console.run.SummaryFormat;
import dev.roost.law.LawRequirements;
import dev.roost.law.Laws;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.RateProfile;
import java.util.Optional;

/**
 * All that {@code roost check} finds.
 *
 * @param law the type of the law that was judged
 * @param fault why it cannot reach the target, if it cannot
 * @param outlook what to expect, if the law can run at all
 */
record Assessment(
    Mission mission,
    String law,
    MapFacts facts,
    Optional<String> fault,
    Optional<Outlook> outlook) {

  /** How a law behaves with perfect information. Only one that stops on target has a settling. */
  record Outlook(RateProfile rates, Convergence approach, Optional<SettlingEstimate> settling) {
    boolean stops() {
      return rates.movesPerSecondOnTarget() == 0;
    }
  }

  /** Beyond this many sites, even the plan that a prediction starts from takes seconds. */
  private static final int MAX_SITES_TO_PREDICT = 10_000;

  static Assessment of(Mission mission) {
    // A missing jar says nothing about whether the law can reach the target.
    Laws.requireInstalled(mission.law());
    MapFacts facts = MapFacts.of(mission);
    String law = mission.law().type();
    RateProfile rates;
    try {
      if (!FloorLimits.honours(law)) {
        FloorLimits.requireNone(mission, "the " + law + " law", "use the settle law");
      }
      rates = RateProfile.of(mission);
    } catch (InputException | RunException unsuitable) {
      return refusing(mission, law, facts, unsuitable);
    }
    if (facts.impasse().isPresent() && !Laws.hasListedRates(mission.law())) {
      return new Assessment(mission, law, facts, facts.impasse(), Optional.empty());
    }
    boolean predicts =
        mission.withoutWaypoints().graph().size() <= MAX_SITES_TO_PREDICT
            && (LawRequirements.limits(mission).isEmpty() || FloorLimits.areOnlyShared(mission));
    Mission ofPoints =
        predicts && FloorLimits.areOnlyShared(mission) ? FloorLimits.without(mission) : mission;
    Convergence approach = predicts ? Convergence.of(ofPoints, rates) : Convergence.NOT_SOLVED;
    Optional<String> fault = facts.impasse().or(() -> miss(mission, approach));
    Outlook outlook = new Outlook(rates, approach, Optional.empty());
    if (predicts && fault.isEmpty() && outlook.stops()) {
      outlook = new Outlook(rates, approach, SettlingEstimate.of(ofPoints));
    }
    return new Assessment(mission, law, facts, fault, Optional.of(outlook));
  }

  static Assessment refusing(Mission mission, String law, MapFacts facts, RuntimeException cause) {
    return new Assessment(
        mission, law, facts, Optional.of(String.valueOf(cause.getMessage())), Optional.empty());
  }

  private static Optional<String> miss(Mission mission, Convergence approach) {
    if (!(approach instanceof Convergence.Misses misses)) {
      return Optional.empty();
    }
    return Optional.of(
        ("under these rates the mean field ends with %s%% of the robots misplaced, most of all at"
                + " %s; %s, or use the settle law")
            .formatted(
                SummaryFormat.number(100 * misses.misplaced()),
                mission.withoutWaypoints().graph().name(misses.fullestSite()),
                remedy(mission)));
  }

  private static String remedy(Mission mission) {
    if (mission.law() instanceof LawSpec.Custom) {
      return "change the law or its parameters";
    }
    return mission.law() instanceof LawSpec.Schedule && Connectivity.takesTime(mission.graph())
        ? "allow for travel with a later 'roost synthesize --arrive-at'"
        : "design them for this mission with 'roost synthesize'";
  }

  /** False if there is a fault, and also if time ran out on a law that no theorem covers. */
  boolean isSureToReach() {
    return fault.isEmpty()
        && (Convergence.isProved(mission)
            || outlook.filter(known -> known.approach instanceof Convergence.Arrives).isPresent());
  }
}
