package dev.roost.console.run;

import dev.roost.core.plan.LowerBounds;
import dev.roost.harness.batch.BatchSample;
import dev.roost.harness.batch.Spread;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunResult.Traffic;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The result for people: counts by site, then time, moves and messages. */
final class TextSummary {
  private static final int MAX_SITE_ROWS = 40;

  private static final int MAX_ALERTS = 8;

  private final CommandResult outcome;
  private final Mission mission;
  private final List<RunResult> runs;
  private final double[] finalCounts;
  private final double[] finalTarget;

  private TextSummary(CommandResult outcome) {
    this.outcome = outcome;
    mission = outcome.experiment().mission();
    runs = outcome.runs();
    finalCounts = new double[mission.graph().size()];
    finalTarget = new double[finalCounts.length];
    Arrays.setAll(finalCounts, site -> mean(run -> run.finalCounts().get(site)));
    Arrays.setAll(finalTarget, site -> mean(run -> run.finalTarget().get(site)));
  }

  static void print(CommandResult outcome, PrintWriter out) {
    TextSummary summary = new TextSummary(outcome);
    out.print(summary.heading() + "\n\n" + summary.table() + "\n");
    out.print(summary.settling() + "\n" + summary.moves() + "\n" + summary.travel());
    out.print(FloorSummary.of(summary.mission, summary.runs));
    out.print(summary.trouble() + summary.messages());
  }

  private double mean(ToIntFunction<RunResult> figure) {
    return runs.stream().mapToInt(figure).average().orElseThrow();
  }

  private String heading() {
    return "%s: %s, %s, %s law, %s%s"
        .formatted(
            mission.name(),
            SummaryFormat.count(mission.robots(), "robot"),
            SummaryFormat.places(mission),
            mission.law().type(),
            outcome.modelName(),
            outcome.stochastic() ? ", seed " + outcome.experiment().settings().seed() : "");
  }

  private String table() {
    int[] start = outcome.experiment().startCounts();
    List<BatchSample> samples = outcome.samples();
    List<String> header =
        new ArrayList<>(
            List.of("site", "start", runs.size() > 1 ? "mean final" : "final", "target"));
    samples.forEach(
        sample -> header.add("share at " + SummaryFormat.exact(sample.seconds()) + " s"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int site : sitesToShow()) {
      List<String> row = new ArrayList<>();
      row.add(mission.graph().name(site));
      row.add(Integer.toString(start[site]));
      row.add(SummaryFormat.fixed(finalCounts[site], runs.size() > 1 ? 1 : 0));
      row.add(SummaryFormat.number(finalTarget[site]));
      samples.forEach(sample -> row.add(share(sample, site)));
      rows.add(row);
    }
    long hidden = sites().count() - MAX_SITE_ROWS;
    return SummaryFormat.table(rows)
        + (hidden > 0 ? "and " + hidden + " more, no further off; --json lists them all\n" : "");
  }

  /** A waypoint is only worth a row if robots start or end there. */
  private IntStream sites() {
    return IntStream.range(0, finalCounts.length)
        .filter(
            place ->
                !mission.sites().get(place).waypoint()
                    || mission.sites().get(place).start() > 0
                    || finalCounts[place] > 0);
  }

  private List<Integer> sitesToShow() {
    return sites()
        .boxed()
        .sorted(Comparator.comparingDouble(s -> -Math.abs(finalCounts[s] - finalTarget[s])))
        .limit(MAX_SITE_ROWS)
        .sorted()
        .toList();
  }

  private String share(BatchSample sample, int site) {
    return SummaryFormat.fixed(sample.mean().get(site), 4)
        + (runs.size() > 1 ? " ± " + SummaryFormat.fixed(sample.deviation().get(site), 4) : "");
  }

  private String settling() {
    if (mission.battery().isPresent() && !outcome.interrupted()) {
      return "Ran for %s s, with %s charging at the end. A swarm that charges never rests for long."
          .formatted(
              SummaryFormat.number(runs.get(0).endSeconds()),
              SummaryFormat.number(
                  mean(run -> run.floor().map(RunResult.Floor::charging).orElse(0))));
    }
    return runs.size() > 1 ? settlingOfMany() : settlingOfOne(runs.get(0));
  }

  private String settlingOfOne(RunResult run) {
    String end = SummaryFormat.number(run.endSeconds()) + " s";
    if (run.settledAtSeconds().isPresent()) {
      return "Settled after "
          + SummaryFormat.number(run.settledAtSeconds().getAsDouble())
          + (outcome.stochastic() ? " s." : " s, to within half a robot at each site.")
          + (outcome.interrupted() ? " Interrupted at " + end + "." : "");
    }
    int misplaced = MisplacedRobots.in(run);
    String state =
        run.finalCounts().stream().allMatch(count -> count == 0)
            ? "no robot left in service"
            : misplaced > 0
                ? SummaryFormat.count(misplaced, "robot") + " misplaced"
                : "robots still on the move";
    return outcome.interrupted()
        ? "Not settled: interrupted at " + end + " with " + state + "."
        : "Not settled: " + state + " at the limit of " + end + " (see --duration).";
  }

  private String settlingOfMany() {
    double[] times =
        runs.stream().flatMapToDouble(run -> run.settledAtSeconds().stream()).toArray();
    String text = "Settled in " + times.length + " of " + runs.size() + " runs";
    if (times.length > 0) {
      text +=
          (times.length < runs.size() ? ", those after " : ", after ")
              + describe(Spread.of(Arrays.stream(times)), " s");
    }
    if (outcome.interrupted()) {
      return text + ". Interrupted, with " + outcome.batch().size() + " runs asked for.";
    }
    return times.length == runs.size()
        ? text + "."
        : "%s.\nNot settled in %d at the limit of %s s (see --duration)."
            .formatted(
                text,
                runs.size() - times.length,
                SummaryFormat.number(outcome.experiment().settings().endSeconds()));
  }

  private String moves() {
    Spread moves = Spread.of(runs.stream().mapToDouble(RunResult::moves));
    Long fewest = outcome.experiment().fewestMoves();
    String text = "Moves: " + (runs.size() > 1 ? describe(moves, "") : runs.get(0).moves());
    if (mission.battery().isPresent()) {
      return text + ".";
    }
    if (fewest == null) {
      return text + "; no moves can reach the target.";
    }
    if (hasChanged()) {
      return text + "; the fewest possible was " + fewest + " before the swarm or target changed.";
    }
    return fewest == 0
        ? text + "; the fewest possible is 0."
        : "%s, %s times the fewest possible (%d)."
            .formatted(text, SummaryFormat.fixed(moves.median() / fewest, 2), fewest);
  }

  private boolean hasChanged() {
    return mission.battery().isPresent()
        || !Arrays.equals(
            finalTarget,
            Arrays.stream(outcome.experiment().targetCounts()).asDoubleStream().toArray());
  }

  /** Empty on a map with no travel times. */
  private String travel() {
    LowerBounds bounds = outcome.experiment().bounds().orElse(null);
    Spread travel = Spread.of(runs.stream().mapToDouble(RunResult::travelSeconds));
    if (!Connectivity.takesTime(mission.graph())) {
      return "";
    }
    String text =
        "Travel: "
            + (runs.size() > 1
                ? describe(travel, " s")
                : SummaryFormat.number(travel.median()) + " s");
    if (bounds == null || hasChanged() || bounds.travelSeconds() == 0) {
      return text + ".\n";
    }
    text += SummaryFormat.againstLeast(travel.median(), bounds.travelSeconds());
    double finish =
        Spread.of(
                runs.stream()
                    .mapToDouble(run -> run.settledAtSeconds().orElse(Double.POSITIVE_INFINITY)))
            .median();
    return text
        + bounds
            .finishSeconds()
            .filter(least -> Double.isFinite(finish))
            .map(
                least ->
                    "Finish: "
                        + SummaryFormat.number(finish)
                        + " s"
                        + SummaryFormat.againstLeast(finish, least))
            .orElse("");
  }

  private String trouble() {
    double outOfService = mean(run -> run.trouble().outOfService());
    double lost = mean(run -> run.trouble().lost());
    StringBuilder text = new StringBuilder();
    if (outOfService + lost > 0) {
      text.append(
          "Robots left out of the counts%s: %s out of service, %s lost.\n"
              .formatted(
                  runs.size() > 1 ? ", on average" : "",
                  SummaryFormat.number(outOfService),
                  SummaryFormat.number(lost)));
    }
    runs.stream()
        .flatMap(run -> run.trouble().alerts().stream())
        .distinct()
        .limit(MAX_ALERTS)
        .forEach(alert -> text.append("Alert " + alert + ".\n"));
    return text.toString();
  }

  private String messages() {
    if (runs.get(0).traffic().isEmpty()) {
      return "";
    }
    return "Message load: %s deliveries per robot per second.\nMessage age: median %s ms, 99th percentile %s ms.\n"
        .formatted(
            median(Traffic::deliveriesPerRobotSecond),
            median(traffic -> 1000 * traffic.medianAgeSeconds()),
            median(traffic -> 1000 * traffic.worstAgeSeconds()));
  }

  private String median(ToDoubleFunction<Traffic> figure) {
    double median =
        Spread.of(runs.stream().flatMap(run -> run.traffic().stream()).mapToDouble(figure))
            .median();
    return Double.isFinite(median) ? SummaryFormat.number(median) : "unknown";
  }

  private static String describe(Spread spread, String unit) {
    return "a median of %s%s (%s to %s)"
        .formatted(
            SummaryFormat.number(spread.median()),
            unit,
            SummaryFormat.number(spread.least()),
            SummaryFormat.number(spread.most()));
  }
}
