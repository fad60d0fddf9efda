package dev.roost.console.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.roost.console.json.Json;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run as the page's scripts read it. {@code report/data.d.ts} describes the shape. */
final class ReportData {
  /** More would make a page too heavy to open. The tables hold them all. */
  static final int MAX_SITES = 200;

  private ReportData() {}

  static JsonObject of(RunFindings findings) {
    Curves curves = findings.curves();
    SiteGraph graph = findings.mission().graph();
    JsonObject swarm = new JsonObject();
    curves.swarm().forEach((name, column) -> swarm.add(name, numbers(Arrays.stream(column))));

    JsonObject data = new JsonObject();
    data.addProperty("mission", findings.mission().name());
    data.addProperty("description", findings.description());
    data.addProperty("law", findings.mission().law().type());
    data.addProperty(
        "siteCount", findings.mission().sites().stream().filter(site -> !site.waypoint()).count());
    data.add("settledAt", number(findings.settledAtSeconds().orElse(Double.NaN)));
    RunFindings.Totals totals = findings.totals();
    data.add("travel", number(totals.travelSeconds()));
    data.add("leastTravel", number(totals.needed().travelSeconds()));
    data.add("leastFinish", number(totals.needed().finishSeconds()));
    data.addProperty("hasOffDutyMoves", totals.hasOffDutyMoves());
    data.addProperty("hasBattery", findings.mission().battery().isPresent());
    data.addProperty("hasCapacities", !findings.mission().capacities().isEmpty());
    data.add("floor", Json.PAGE.toJsonTree(findings.floor().orElse(null)));
    data.addProperty("outOfService", totals.outOfService());
    data.addProperty("lost", totals.lost());
    data.add("seconds", numbers(Arrays.stream(curves.seconds())));
    data.add("swarm", swarm);
    data.add(
        "sites",
        array(shownSites(findings.mission(), curves).mapToObj(site -> site(graph, curves, site))));
    data.add("paths", array(findings.paths().stream().map(path -> path(graph, path))));
    data.add("playback", PlaybackData.of(findings));
    data.addProperty("mapIsTooLarge", PlaybackData.isTooLarge(graph));
    data.add("events", array(findings.timeline().events().stream().map(ReportData::event)));
    data.addProperty("omittedEvents", findings.timeline().omitted());
    return data;
  }

  /** Those that strayed furthest from their targets, in the mission's order. */
  private static IntStream shownSites(Mission mission, Curves curves) {
    double[] gaps = new double[curves.targets()[0].length];
    Arrays.setAll(gaps, site -> widestGap(curves, site));
    return IntStream.range(0, gaps.length)
        .filter(
            site ->
                !mission.sites().get(site).waypoint()
                    || curves.targets()[curves.targets().length - 1][site] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -gaps[site]))
        .limit(MAX_SITES)
        .mapToInt(site -> site)
        .sorted();
  }

  private static double widestGap(Curves curves, int site) {
    double[][] counts = Double.isNaN(curves.counts()[0][0]) ? curves.predicted() : curves.counts();
    return IntStream.range(0, counts.length)
        .mapToDouble(row -> Math.abs(counts[row][site] - curves.targets()[row][site]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static JsonObject site(SiteGraph graph, Curves curves, int site) {
    JsonObject json = new JsonObject();
    json.addProperty("name", graph.name(site));
    json.add("widestGap", number(widestGap(curves, site)));
    json.add("count", column(curves.counts(), site));
    json.add("target", column(curves.targets(), site));
    json.add("predicted", column(curves.predicted(), site));
    return json;
  }

  private static JsonObject path(SiteGraph graph, RobotPaths.Path path) {
    JsonObject json = new JsonObject();
    json.addProperty("robot", path.robot());
    json.addProperty("thinned", path.isThinned());
    json.add("stays", array(path.stays().stream().map(stay -> stay(graph, stay))));
    return json;
  }

  private static JsonObject stay(SiteGraph graph, RobotPaths.Stay withDuty) {
    SiteStay stay = withDuty.where();
    JsonObject json = new JsonObject();
    json.add("since", number(stay.sinceSeconds()));
    json.addProperty("site", stay.isAbsent() ? null : graph.name(stay.site()));
    json.addProperty("travelling", stay.travelling());
    json.addProperty("duty", withDuty.dutyName());
    return json;
  }

  private static JsonObject event(EventList.Event event) {
    JsonObject json = new JsonObject();
    json.add("seconds", number(event.seconds()));
    json.addProperty("kind", event.kind().toString());
    json.addProperty("description", event.description());
    return json;
  }

  private static JsonArray column(double[][] rows, int site) {
    return numbers(Arrays.stream(rows).mapToDouble(row -> row[site]));
  }

  private static JsonArray numbers(DoubleStream values) {
    return array(values.mapToObj(ReportData::number));
  }

  private static JsonArray array(Stream<? extends JsonElement> elements) {
    JsonArray array = new JsonArray();
    elements.forEachOrdered(array::add);
    return array;
  }

  private static JsonElement number(double value) {
    if (!Double.isFinite(value)) {
      return JsonNull.INSTANCE;
    }
    long thousandths = Math.round(value * 1000);
    return thousandths % 1000 == 0
        ? new JsonPrimitive(thousandths / 1000)
        : new JsonPrimitive(BigDecimal.valueOf(thousandths, 3).stripTrailingZeros());
  }
}
