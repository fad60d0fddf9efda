package dev.roost.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes reports, and has {@code src/test/browser/report.js} examine them in Chromium. */
class ReportPageTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--{{data}}$1";

  @TempDir private Path out;

  @Test
  void worksInChromium() {
    eventful().writeHtml(out.resolve("eventful.html"));
    simulated(ring(250)).writeHtml(out.resolve("large.html"));
    Report.ofMeanField(ring(3), "mean field", 10).writeHtml(out.resolve("mean-field.html"));
    charging().writeHtml(out.resolve("charging.html"));
    Report empty = new Report(ring(3), "no events");
    empty.end(0);
    empty.writeHtml(out.resolve("empty.html"));

    Path script = Checkout.path("console/src/test/browser/report.js");
    assertThat(ChildProcess.run("node", script, out, MARKUP)).contains("fail 0");
  }

  private static Report eventful() {
    Mission mission =
        Mission.builder()
            .name(MARKUP)
            .sites(List.of(new Site(MARKUP, 1, 1), new Site("Halle Süd", 1, 0)))
            .edges(List.of(new Edge(0, 1, 0), new Edge(1, 0, 0)))
            .build();
    Report report = new Report(mission, MARKUP);
    report.placed(0, MARKUP, 0);
    report.placed(0, "r2", 0);
    report.census(1, 0.25, 0);
    report.departed(2, MARKUP, 0, 1);
    report.arrived(3, MARKUP, 1);
    report.ordered(
        4, new FloorOrders(Set.of(), Set.of(new Lane(MARKUP, "Halle Süd")), Map.of(), Map.of()));
    report.ordered(4.5, FloorOrders.NONE);
    report.fault(5, MARKUP);
    report.retargeted(6, new double[] {1, 0});
    report.departed(7, MARKUP, 1, 0);
    report.arrived(8, MARKUP, 0);
    report.end(10);
    return report;
  }

  private static Report charging() {
    Mission mission =
        MissionReader.parse(
            """
            sites: {A: {target: 1, capacity: 2}, Dock: {chargers: 1}}
            links: [[A, Dock, 2]]
            battery: {run_time: 1h, charge_time: 10min}
            """,
            "test",
            warning -> {});
    Report report = new Report(mission, "agents model");
    report.placed(0, "r1", 0);
    report.placed(0, "r2", 0);
    report.announced(0, "r1", Presence.newBuilder().setChargePercent(31).build());
    report.dutyChanged(1, "r1", Duty.DUTY_GOING_TO_CHARGE);
    report.departed(1, "r1", 0, 1);
    report.announced(1.5, "r2", Presence.newBuilder().setWaitsFor("A - Dock").build());
    report.arrived(3, "r1", 1);
    report.dutyChanged(3, "r1", Duty.DUTY_CHARGING);
    report.announced(3, "r2", Presence.getDefaultInstance());
    report.announced(3.5, "r1", Presence.newBuilder().setChargePercent(40).build());
    report.end(
        new RunResult(
            List.of(1, 0),
            List.of(1, 0),
            1,
            OptionalDouble.empty(),
            4,
            List.of(),
            Optional.empty(),
            2,
            RunResult.Trouble.NONE,
            Optional.of(new RunResult.Floor(3, 0, 0.625, 1, 1))));
    return report;
  }

  private static Report simulated(Mission mission) {
    Report report = new Report(mission, "markov model");
    RunSettings settings = new RunSettings(1, 2);
    report.end(new MarkovModel(mission).namingRobots().run(settings, report).endSeconds());
    return report;
  }

  /** Every second site starts with the robots of the next one too. */
  private static Mission ring(int sites) {
    return Mission.builder()
        .robots(4 * sites)
        .sites(IntStream.range(0, sites).mapToObj(i -> new Site("s" + i, 1, (i + 1) % 2)).toList())
        .edges(IntStream.range(0, sites).mapToObj(i -> new Edge(i, (i + 1) % sites, 0)).toList())
        .build();
  }
}
