package dev.roost.console.run;

import dev.roost.console.json.Json;
import dev.roost.harness.batch.BatchSample;
import dev.roost.harness.run.RunResult;
import dev.roost.mission.Mission;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result as {@code --json} prints it, with a line for each run and each sample. Scripts rely on
 * these keys: add more freely, and rename none.
 */
final class JsonSummary {

  private JsonSummary() {}

  static void print(CommandResult outcome, PrintWriter out) {
    Mission mission = outcome.experiment().mission();
    List<Integer> target = Arrays.stream(outcome.experiment().targetCounts()).boxed().toList();
    out.print("{\n");
    field(out, "sites", mission.graph().sites());
    field(out, "robots", mission.robots());
    field(out, "target", target);
    field(out, "min_moves", outcome.experiment().fewestMoves());
    field(out, "least_travel_seconds", outcome.experiment().leastTravelSeconds());
    field(out, "least_finish_seconds", outcome.experiment().leastFinishSeconds());
    field(out, "law", mission.law().type());
    if (outcome.interrupted()) {
      field(out, "interrupted", true);
    }
    if (outcome.stochastic()) {
      list(
          out,
          "runs",
          IntStream.range(0, outcome.runs().size()).mapToObj(run -> run(outcome, run, target)));
      out.print(",\n");
    } else {
      field(out, "expected", result(outcome.runs().get(0)));
    }
    list(out, "samples", outcome.samples().stream().map(JsonSummary::sample));
    out.print("\n}\n");
  }

  private static Map<String, @Nullable Object> result(RunResult result) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("final", result.finalCounts());
    json.put("moves", result.moves());
    json.put(
        "settled_at",
        result.settledAtSeconds().isPresent() ? result.settledAtSeconds().getAsDouble() : null);
    json.put("ended_at", result.endSeconds());
    json.put("travel_seconds", result.travelSeconds());
    return json;
  }

  private static Map<String, @Nullable Object> run(
      CommandResult outcome, int run, List<Integer> target) {
    RunResult result = outcome.runs().get(run);
    Map<String, @Nullable Object> json = result(result);
    result
        .traffic()
        .ifPresent(
            traffic -> {
              json.put("deliveries_per_robot_second", finite(traffic.deliveriesPerRobotSecond()));
              json.put("message_age_median", finite(traffic.medianAgeSeconds()));
              json.put("message_age_p99", finite(traffic.worstAgeSeconds()));
            });
    json.put("out_of_service", result.trouble().outOfService());
    json.put("lost", result.trouble().lost());
    json.put("over_capacity", result.floor().map(RunResult.Floor::overCapacity).orElse(0));
    json.put("stranded", result.floor().map(RunResult.Floor::stranded).orElse(0));
    json.put("working_share", result.floor().map(RunResult.Floor::workingShare).orElse(null));
    json.put("charging", result.floor().map(RunResult.Floor::charging).orElse(0));
    json.put("most_charges", result.floor().map(RunResult.Floor::mostCharges).orElse(0));
    json.put("alerts", result.trouble().alerts());
    if (!result.finalTarget().equals(target)) {
      json.put("final_target", result.finalTarget());
    }
    json.put("seed", outcome.batch().settings(run).seed());
    return json;
  }

  /** A run that ends before its first message has nothing to average. */
  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static Map<String, Object> sample(BatchSample sample) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("t", sample.seconds());
    json.put("mean", sample.mean());
    json.put("std", sample.deviation());
    return json;
  }

  private static void field(PrintWriter out, String key, @Nullable Object value) {
    out.print("  \"" + key + "\": " + Json.PRINTED_ROW.toJson(value) + ",\n");
  }

  private static void list(PrintWriter out, String key, Stream<?> items) {
    out.print("  \"" + key + "\": [");
    for (Iterator<?> item = items.iterator(); item.hasNext(); ) {
      out.print("\n    " + Json.PRINTED_ROW.toJson(item.next()) + (item.hasNext() ? "," : "\n  "));
    }
    out.print("]");
  }
}
