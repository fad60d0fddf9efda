package dev.roost.console.design;

import static dev.roost.console.run.SummaryFormat.count;
import static dev.roost.console.run.SummaryFormat.number;

import dev.roost.console.run.FloorLimits;
import dev.roost.console.run.SummaryFormat;
import dev.roost.floorcheck.ChargerNeeds;
import dev.roost.graph.NameList;
import dev.roost.law.LawRequirements;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.RateProfile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** An assessment for people. */
final class TextAssessment {
  private final StringBuilder text = new StringBuilder();
  private final Assessment assessment;
  private final Mission mission;
  private final MapFacts facts;

  private TextAssessment(Assessment assessment) {
    this.assessment = assessment;
    mission = assessment.mission();
    facts = assessment.facts();
  }

  static String of(Assessment assessment) {
    return new TextAssessment(assessment).write();
  }

  private String write() {
    describeMission();
    describeFloor();
    heading("Which laws can reach this target");
    // An obstacle's advice, after its semicolon, would only repeat the other rows.
    facts
        .obstacles()
        .forEach(
            (law, obstacle) ->
                row(
                    law,
                    obstacle.map(why -> "no: " + why.replaceFirst(";[^;]*$", "")).orElse("yes")));
    assessment.outlook().ifPresent(this::describeOutlook);
    heading(verdict());
    return text.toString();
  }

  private void describeMission() {
    int links = (mission.graph().edges().size() - facts.oneWayEdges()) / 2;
    text.append(
        "%s: %s, %s, %s, %s\n"
            .formatted(
                mission.name(),
                count(mission.robots(), "robot"),
                SummaryFormat.places(mission),
                count(links, "link"),
                count(facts.oneWayEdges(), "one-way edge")));
    row("map", connectivity(facts.mapGroups()));
    row(
        "support",
        "%s with a target, %s"
            .formatted(count(facts.supportSize(), "site"), connectivity(facts.supportGroups())));
    row(
        "fewest moves",
        facts
            .bounds()
            .map(bounds -> Long.toString(bounds.moves()))
            .orElse("none lead from the start to the target"));
    facts
        .bounds()
        .filter(bounds -> Connectivity.takesTime(mission.graph()))
        .ifPresent(
            bounds -> {
              row("least travel", number(bounds.travelSeconds()) + " s, summed over all robots");
              row(
                  "least finish",
                  bounds
                      .finishSeconds()
                      .map(seconds -> number(seconds) + " s")
                      .orElse("unknown: too much work on a map this large"));
            });
  }

  private void describeFloor() {
    facts
        .room()
        .ifPresent(
            room -> row("room", "for " + count(room, "robot") + " at the sites with a target"));
    List<String> tight = facts.floor().noRoomToPass();
    if (!tight.isEmpty()) {
      row("room to pass", "none at " + NameList.of(tight));
    }
    facts.floor().chargers().ifPresent(chargers -> row("chargers", describe(chargers)));
  }

  private static String describe(ChargerNeeds chargers) {
    return "%s%d usable, %d needed (%s busy on average, plus a way of %s s and a fleet that starts full)"
        .formatted(
            chargers.usable() < chargers.needed() ? "too few: " : "",
            chargers.usable(),
            chargers.needed(),
            number(chargers.busyOnAverage()),
            number(chargers.waySeconds()));
  }

  private static String connectivity(Optional<String> groups) {
    return groups.map(each -> "not strongly connected: " + each).orElse("strongly connected");
  }

  private void describeOutlook(Assessment.Outlook outlook) {
    RateProfile rates = outlook.rates();
    heading("What to expect of the " + assessment.law() + " law, if robots knew the true counts");
    row(
        "peak rate",
        mission.law() instanceof LawSpec.Settle ? "at most " + rate(rates.peak()) : peaks(rates));
    List<String> limits = LawRequirements.limits(mission);
    if (FloorLimits.areOnlyShared(mission)) {
      row("left out", "the shared capacities; 'roost simulate' keeps to them");
    } else if (!limits.isEmpty()) {
      row(
          "time to settle",
          "not predicted with %s; try 'roost simulate'".formatted(NameList.of(limits)));
      return;
    }
    row("mean field", approach(outlook.approach()));
    outlook
        .settling()
        .ifPresent(
            settling ->
                row(
                    "time to settle",
                    "%s s and %s (median of %s)"
                        .formatted(
                            number(settling.seconds()),
                            count(settling.moves(), "move"),
                            count(settling.runs(), "run"))));
    if (assessment.fault().isEmpty()) {
      row("stops moving", stopping(outlook));
    }
  }

  static String peaks(RateProfile rates) {
    return "%s at the start, %s anywhere".formatted(rate(rates.peakAtStart()), rate(rates.peak()));
  }

  private static String rate(double perSecond) {
    return SummaryFormat.exact(new BigDecimal(perSecond).round(new MathContext(4)).doubleValue())
        + "/s";
  }

  private static String approach(Convergence approach) {
    String close = number(100 * Convergence.CLOSE) + "% misplaced";
    if (approach instanceof Convergence.Arrives arrives) {
      return "at most %s from %s s on".formatted(close, number(arrives.seconds()));
    }
    if (approach.equals(Convergence.NOT_SOLVED)) {
      return "not solved for a map this large; try 'roost simulate --model markov'";
    }
    return approach instanceof Convergence.Unknown unknown
        ? "unknown: too much work to solve beyond %s s here"
            .formatted(number(unknown.solvedSeconds()))
        : "never stays within " + close;
  }

  private String stopping(Assessment.Outlook outlook) {
    if (!outlook.stops()) {
      return "never: %s moves a second on the target counts"
          .formatted(number(outlook.rates().movesPerSecondOnTarget()));
    }
    return mission.law() instanceof LawSpec.Schedule
        ? "yes, but with no feedback a finite swarm ends only near the target"
        : "yes, once on the target counts";
  }

  private String verdict() {
    String law = "The " + assessment.law() + " law";
    return assessment
        .fault()
        .map(fault -> law + " cannot reach this target:\n  " + fault)
        .orElse(
            assessment.isSureToReach()
                ? law + " reaches this target" + reservation() + "."
                : law + " may reach this target; try 'roost simulate --model mean-field'.");
  }

  private String reservation() {
    boolean lacksChargers =
        facts.floor().chargers().filter(needs -> needs.usable() < needs.needed()).isPresent();
    if (lacksChargers) {
      return ", but has too few chargers to hold it";
    }
    return facts.floor().noRoomToPass().isEmpty() ? "" : " unless robots block each other's way";
  }

  private void heading(String line) {
    text.append('\n').append(line).append('\n');
  }

  private void row(String label, String value) {
    text.append("  %-16s%s\n".formatted(label, value));
  }
}
