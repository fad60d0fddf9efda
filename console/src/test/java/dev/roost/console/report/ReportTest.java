package dev.roost.console.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.RunException;
import dev.roost.core.Journal;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Duty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final Mission CHAIN =
      mission(
          """
          sites: {A: {target: 1, start: 1}, B: {target: 0}, C: {target: 1}}
          links: [[A, B], [B, C]]
          """);

  /** Its gap y to the target obeys y' = -8 y³, which {@link #gapAfter} solves. */
  private static final Mission PAIR =
      mission(
          """
          robots: 10
          sites: {A: {target: 1, start: 9}, B: {target: 1, start: 1}}
          links: [[A, B]]
          law: {type: quadratic, gain: 1}
          """);

  @TempDir private Path out;

  @Test
  void countsATravellingRobotAtItsDestination() throws IOException {
    Report report = withRobotsAt(CHAIN, A, A);
    report.departed(1, "r0", A, B);
    report.arrived(2, "r0", B);
    report.departed(3, "r0", B, C);
    report.arrived(4, "r0", C);
    finish(report, 5);

    assertThat(at("counts.csv", 0, "count")).containsExactly("2", "0", "0");
    assertThat(at("counts.csv", 1.5, "count")).containsExactly("1", "1", "0");
    assertThat(at("counts.csv", 1.5, "target")).containsExactly("1", "0", "1");
    assertThat(swarmAt(1.5, "travelling", "misplaced", "moves")).containsExactly("1", "1", "1");
    assertThat(swarmAt(5, "travelling", "misplaced", "moves", "fewest_moves"))
        .containsExactly("0", "0", "2", "2");
    assertThat(swarmAt(5, "census_age_seconds", "census_error")).containsExactly("", "");
    assertThat(lines("edges.csv")).containsExactly("A B 1", "B A 0", "B C 1", "C B 0");
    assertThat(lines("paths.csv"))
        .containsExactly(
            "r0 0 A standing work",
            "r0 1 B travelling work",
            "r0 2 B standing work",
            "r0 3 C travelling work",
            "r0 4 C standing work");
    assertThat(Files.readString(out.resolve("report.html"))).contains("\"settledAt\":4,");
  }

  @Test
  void fewestMovesAreThoseThatTheRobotsLeftNeeded() throws IOException {
    Report report = withRobotsAt(CHAIN, A, A, A, A);
    report.removed(1, "r0", false);
    report.removed(1, "r1", false);
    finish(report, 2);

    assertThat(swarmAt(2, "robots", "fewest_moves")).containsExactly("2", "2");
    assertThat(at("counts.csv", 0.5, "target")).containsExactly("2", "0", "2");
    assertThat(Files.readString(out.resolve("report.html"))).contains("\"settledAt\":null");
  }

  @Test
  void aTargetThatWasCutShortCountsOnlyAsFarAsTheRobotsGot() throws IOException {
    Report report = withRobotsAt(CHAIN, A, A);
    move(report, 1, "r0", A, B);
    report.retargeted(2, new double[] {1, 0, 0});
    move(report, 3, "r0", B, A);
    finish(report, 4);

    assertThat(swarmAt(4, "moves", "fewest_moves", "misplaced")).containsExactly("2", "2", "0");
    assertThat(lines("timeline.csv")).containsExactly("2 revision the target changes");
  }

  @Test
  void aRobotThatChargesMovesButDoesNotCount() throws IOException {
    Report report = withRobotsAt(CHAIN, A, A, C);
    report.dutyChanged(1, "r0", Duty.DUTY_GOING_TO_CHARGE);
    move(report, 1, "r0", A, B);
    report.dutyChanged(2, "r0", Duty.DUTY_CHARGING);
    report.dutyChanged(3, "r0", Duty.DUTY_WORK);
    finish(report, 4);

    assertThat(at("counts.csv", 2.5, "count")).containsExactly("1", "0", "1");
    assertThat(swarmAt(2.5, "robots", "off_duty", "moves")).containsExactly("2", "1", "1");
    assertThat(at("counts.csv", 4, "count")).containsExactly("1", "1", "1");
    assertThat(swarmAt(4, "robots", "off_duty")).containsExactly("3", "0");
  }

  @Test
  void listsClosuresAndRecallsAndNoChangeOfTargetThatWasNone() throws IOException {
    Report report = withRobotsAt(CHAIN, A, C);
    report.ordered(
        1, new FloorOrders(Set.of(), Set.of(new Lane("B", "A")), Map.of("r1", "A"), Map.of()));
    report.retargeted(1, CHAIN.targetShares());
    report.ordered(2, new FloorOrders(Set.of("C"), Set.of(), Map.of(), Map.of()));
    report.retargeted(2, new double[] {1, 0, 0});
    finish(report, 3);

    assertThat(lines("timeline.csv"))
        .containsExactly(
            "1 revision the lane A - B is closed; r1 is recalled to A",
            "2 revision C is closed; the lane A - B is opened; r1 is released",
            "2 revision the target changes");
    assertThat(at("counts.csv", 3, "target")).containsExactly("2", "0", "0");
  }

  @Test
  void aSiteThatStartsClosedCanGetTheWholeTarget() throws IOException {
    FloorOrders closed = new FloorOrders(Set.of("C"), Set.of(), Map.of(), Map.of());
    Report report = withRobotsAt(CHAIN.toBuilder().orders(closed).build(), A, A);
    report.retargeted(1, new double[] {0, 0, 1});
    finish(report, 2);

    assertThat(at("counts.csv", 2, "target")).containsExactly("0", "0", "2");
  }

  @Test
  void aTargetOutOfReachHasNoFewestMoves() throws IOException {
    Mission oneWay =
        mission("sites: {A: {target: 1, start: 1}, B: {target: 1}}\none_way: [[A, B]]");
    finish(withRobotsAt(oneWay, B, B), 1);

    assertThat(swarmAt(1, "misplaced", "fewest_moves")).containsExactly("1", "");
  }

  @Test
  void mendsTheGapsOfALog() throws IOException {
    Report report = new Report(CHAIN, "log");
    report.departed(-1, "unplaced", A, B);
    report.arrived(2, "unplaced", C);
    report.arrived(1, "late", A);
    report.removed(3, "never seen", false);
    finish(report, 4);

    assertThat(at("counts.csv", 1.5, "count")).containsExactly("0", "1", "0");
    assertThat(at("counts.csv", 4, "count")).containsExactly("1", "0", "1");
    assertThat(swarmAt(4, "travelling", "moves")).containsExactly("0", "1");
  }

  @Test
  void predictsFromTheTrueCountsOnceTheSwarmIsReleased() throws IOException {
    Report report = withRobotsAt(PAIR, A, A, A, A, A, A, A, A, B, B);
    report.revised(1, "resumed");
    move(report, 1.5, "r0", A, B);
    finish(report, 4);

    assertThat(at("counts.csv", 0.5, "predicted")).containsExactly("", "");
    assertThat(Double.parseDouble(at("counts.csv", 4, "predicted").get(A)))
        .isCloseTo(5 + 10 * gapAfter(0.3, 3), within(1e-4));
  }

  @Test
  void theMeanFieldHasCurvesAndNoRobots() throws IOException {
    Report.ofMeanField(PAIR, "mean field", 10).writeTo(out);

    assertThat(at("counts.csv", 10, "count")).containsExactly("", "");
    assertThat(Double.parseDouble(swarmAt(10, "predicted_misplaced").get(0)))
        .isCloseTo(10 * gapAfter(0.4, 10), within(1e-4));
    assertThat(lines("paths.csv")).isEmpty();
    assertThat(lines("edges.csv")).isEmpty();
  }

  @Test
  void thinsALongRunButKeepsItsStartAndItsWorstCensus() throws IOException {
    Report report = withRobotsAt(PAIR, IntStream.range(0, 100).map(robot -> A).toArray());
    for (int second = 1; second <= 200_000; second++) {
      int lap = (second - 1) / 100;
      move(report, second, "r" + second % 100, lap % 2, (lap + 1) % 2);
      report.census(second, second == 54_321 ? 9 : 0.5, 0);
      report.fault(second, "again");
    }
    report.retargeted(200_000, new double[] {1, 3});
    finish(report, 200_000);

    List<CSVRecord> swarm = table("swarm.csv");
    assertThat(swarm).hasSizeBetween(256, 1024);
    assertThat(swarm.stream().filter(row -> seconds(row) < 10)).hasSizeGreaterThan(100);
    assertThat(swarm.stream().filter(row -> row.get("census_age_seconds").equals("9")))
        .singleElement()
        .satisfies(row -> assertThat(seconds(row)).isBetween(54_321.0, 55_321.0));
    assertThat(swarmAt(200_000, "moves")).containsExactly("200000");
    assertThat(table("paths.csv"))
        .hasSizeBetween(
            RobotPaths.MAX_ROBOTS * RobotPaths.MAX_STAYS / 4,
            RobotPaths.MAX_ROBOTS * RobotPaths.MAX_STAYS);
    assertThat(lines("timeline.csv"))
        .hasSize(EventList.MAX_OF_A_KIND + 1)
        .endsWith("200000 revision the target changes");
  }

  @Test
  void aPathFollowsARobotWhoseFirstTripIsToACharger() throws IOException {
    Report report = withRobotsAt(CHAIN, A);
    report.dutyChanged(5, "r0", Duty.DUTY_GOING_TO_CHARGE);
    report.departed(5, "r0", A, B);
    report.arrived(6, "r0", B);
    report.dutyChanged(6, "r0", Duty.DUTY_CHARGING);
    report.removed(8, "r0", false);
    report.placed(9, "r0", B);
    finish(report, 10);

    assertThat(lines("paths.csv"))
        .containsExactly(
            "r0 0 A standing work",
            "r0 5 B travelling going_to_charge",
            "r0 6 B standing charging",
            "r0 8  absent ",
            "r0 9 B standing work");
    assertThat(swarmAt(7, "robots", "off_duty")).containsExactly("0", "1");
  }

  @Test
  void aFaultNamesItsRobotsOrSaysThatItStruckNone() throws IOException {
    Mission mission =
        MissionReader.parse(
            "{robots: 3, sites: {A: {target: 1}, B: {}}, links: [[A, B]]}", "test", warning -> {});
    String faults =
        "faults: [{at: 8, type: crash, robots: 1, site: B}, {at: 9, type: crash, robots: 1}]";
    Scenario scenario =
        ScenarioReader.read(Files.writeString(out.resolve("faults.yaml"), faults), mission);
    List<String> told = new ArrayList<>();
    List<String> removed = new ArrayList<>();

    new AgentsModel(mission, LinkSettings.DEFAULT, scenario, robot -> Journal.NONE)
        .run(
            new RunSettings(1, 10),
            new RunObserver() {
              @Override
              public void fault(double seconds, String description) {
                told.add(description);
              }

              @Override
              public void removed(double seconds, String robot, boolean outOfService) {
                removed.add(robot);
              }
            });

    assertThat(removed).hasSize(1);
    assertThat(told)
        .containsExactly(
            "skipped, since no running robot matched: crash of 1 robot at B",
            "crash of 1 robot: " + removed.get(0));
  }

  @Test
  void foldsABurstOfFaults() throws IOException {
    Report report = withRobotsAt(CHAIN, A);
    for (int robot = 1; robot <= 1000; robot++) {
      report.fault(1, "r" + robot + " is cut off");
    }
    report.fault(9, "a later one");
    finish(report, 10);

    assertThat(lines("timeline.csv"))
        .hasSize(6)
        .endsWith("1 fault r5 is cut off (and 995 more)", "9 fault a later one");
  }

  @Test
  void theSameRunGivesTheSameBytesInAnyLocale() throws IOException {
    simulate(out.resolve("first"));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      simulate(out.resolve("second"));
    } finally {
      Locale.setDefault(before);
    }
    try (Stream<Path> files = Files.list(out.resolve("first"))) {
      assertThat(files)
          .hasSize(6)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .hasSameBinaryContentAs(out.resolve("second").resolve(file.getFileName())));
    }
  }

  @Test
  void saysWhatIsInTheWay() throws IOException {
    Path file = Files.writeString(out.resolve("notes"), "mine");
    assertThatThrownBy(() -> simulate(file))
        .isInstanceOf(RunException.class)
        .hasMessageContaining(file + " is not a directory");
    assertThat(file).hasContent("mine");
  }

  private static double gapAfter(double gap, double seconds) {
    return gap / Math.sqrt(1 + 16 * gap * gap * seconds);
  }

  private static Mission mission(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  private static Report withRobotsAt(Mission mission, int... sites) {
    Report report = new Report(mission, "test");
    for (int robot = 0; robot < sites.length; robot++) {
      report.placed(0, "r" + robot, sites[robot]);
    }
    return report;
  }

  private static void move(Report report, double seconds, String robot, int from, int to) {
    report.departed(seconds, robot, from, to);
    report.arrived(seconds, robot, to);
  }

  private static void simulate(Path directory) {
    Report report = new Report(PAIR, "test");
    report.end(
        new MarkovModel(PAIR).namingRobots().run(new RunSettings(7, 20), report).endSeconds());
    report.writeTo(directory);
  }

  private void finish(Report report, double seconds) {
    report.end(seconds);
    report.writeTo(out);
  }

  private List<String> swarmAt(double seconds, String... columns) throws IOException {
    return Stream.of(columns).map(rowsAt("swarm.csv", seconds).get(0)::get).toList();
  }

  private List<String> at(String file, double seconds, String column) throws IOException {
    return rowsAt(file, seconds).stream().map(row -> row.get(column)).toList();
  }

  /** Those of the last sample that is not after this time. */
  private List<CSVRecord> rowsAt(String file, double seconds) throws IOException {
    List<CSVRecord> rows = table(file).stream().filter(row -> seconds(row) <= seconds).toList();
    double last = seconds(rows.get(rows.size() - 1));
    return rows.stream().filter(row -> seconds(row) == last).toList();
  }

  private static double seconds(CSVRecord row) {
    return Double.parseDouble(row.get("seconds"));
  }

  private List<String> lines(String file) throws IOException {
    return table(file).stream().map(row -> String.join(" ", row.toList())).toList();
  }

  private List<CSVRecord> table(String file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(out.resolve(file)))) {
      return parser.getRecords();
    }
  }
}
