package dev.roost.console.simulate;

import dev.roost.console.json.Json;
import dev.roost.console.run.SummaryFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code roost compare} prints. The components' names are the keys of its JSON.
 *
 * @param tolerance the share of the robots that may be out of place on arrival
 * @param skipped why each of the other laws does not apply
 */
record Comparison(
    String mission,
    String model,
    int robots,
    long seed,
    double duration,
    double tolerance,
    @Nullable Long minMoves,
    @Nullable Double leastTravelSeconds,
    @Nullable Double leastFinishSeconds,
    boolean interrupted,
    List<LawScore> laws,
    Map<String, String> skipped) {

  String json() {
    return Json.PRINTED.toJson(this) + "\n";
  }

  String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "runs", "time to", "runs", "time to", "", "moves after", "final"));
    rows.add(List.of("law", "arrived", "arrive", "settled", "settle", "moves", "arrival", "error"));
    laws.forEach(score -> rows.add(row(score)));
    boolean takesTime = leastTravelSeconds != null && leastTravelSeconds > 0;
    for (int row = 0; takesTime && row < rows.size(); row++) {
      String cell =
          row == 0 ? "" : row == 1 ? "travel" : cell(laws.get(row - 2).travelSeconds(), " s");
      rows.set(row, Stream.concat(rows.get(row).stream(), Stream.of(cell)).toList());
    }
    StringBuilder text = new StringBuilder();
    text.append(
        "%s: %s, %s model, seed %d, at most %s s a run\n\n"
            .formatted(
                mission,
                SummaryFormat.count(robots, "robot"),
                model,
                seed,
                SummaryFormat.exact(duration)));
    text.append(SummaryFormat.table(rows));
    text.append(
        "\nMedians over the runs. The fewest moves possible: %s.\nA swarm arrives when at most %s%% of its robots are out of place.\n"
            .formatted(
                minMoves == null ? "none reach the target" : minMoves,
                SummaryFormat.number(100 * tolerance)));
    if (takesTime) {
      text.append(
          "The least travel possible: %s. The earliest finish: %s.\n"
              .formatted(cell(leastTravelSeconds, " s"), cell(leastFinishSeconds, " s")));
    }
    if (interrupted) {
      text.append("Interrupted, so the law in hand and those after it are left out.\n");
    }
    skipped.forEach((law, reason) -> text.append("Skipped " + law + ": " + reason + "\n"));
    return text.toString();
  }

  private static List<String> row(LawScore score) {
    return List.of(
        score.law(),
        score.arrived() + "/" + score.runs(),
        cell(score.arrivedAt(), " s"),
        score.settled() + "/" + score.runs(),
        cell(score.settledAt(), " s"),
        SummaryFormat.number(score.moves()),
        cell(score.movesAfterArrival(), ""),
        SummaryFormat.number(100 * score.finalError()) + "%");
  }

  private static String cell(@Nullable Double value, String unit) {
    return value == null ? "-" : SummaryFormat.number(value) + unit;
  }
}
