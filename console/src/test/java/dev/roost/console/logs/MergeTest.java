package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.mission.Mission;
import dev.roost.proto.LogEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Export and report, against the truth that the simulator knows. */
class MergeTest {
  private static final long YEAR_NANOS = Duration.ofDays(365).toNanos();

  private record Departure(double seconds, String robot) {}

  @TempDir Path directory;
  private final List<Departure> truth = new ArrayList<>();

  @Test
  void clocksThatAreYearsApartAndDriftMergeOntoOneTimeline() throws IOException {
    run(
        "{at: 0, type: noise, jitter: 0.01, for: 60}",
        "{at: 30, type: retarget, target: {A: 1, B: 0, C: 2}}");
    List<Path> files = LogFiles.in(directory);
    for (int i = 0; i < files.size(); i++) {
      long offset = (i * 7 % 9) * 5L * YEAR_NANOS + i * 1_234_567_890L;
      // Left alone, the largest drift would put a robot out by 0.24 s after 30 s.
      long perMille = i;
      setClock(files.get(i), nanos -> offset + nanos + nanos * perMille / 1000);
    }

    List<JsonObject> departures = eventsOf("departed");

    assertThat(departures).hasSameSizeAs(truth).hasSizeGreaterThanOrEqualTo(12);
    double lead = departures.get(0).get("seconds").getAsDouble() - truth.get(0).seconds();
    Map<String, List<Departure>> expected =
        truth.stream().collect(Collectors.groupingBy(Departure::robot));
    for (JsonObject row : departures) {
      Departure real = expected.get(row.get("robot").getAsString()).remove(0);
      assertThat(row.get("seconds").getAsDouble() - lead).isCloseTo(real.seconds(), within(0.02));
    }
  }

  @Test
  void theTimelineIsDatedByClocksAsTheyWereLastSet() throws IOException {
    LoggedRuns.run(directory, LoggedRuns.CHAIN);
    Instant date = Instant.parse("2031-05-06T07:00:00Z");
    for (Path file : LogFiles.in(directory).subList(0, 5)) {
      List<TimedEntry> entries = new ArrayList<>(LogFiles.entries(file));
      TimedEntry last = entries.get(entries.size() - 1);
      long wall = Duration.between(Instant.EPOCH, date).toNanos() + last.nanos();
      LogEntry set = LogEntry.newBuilder().setWallClockNanos(wall).build();
      entries.add(new TimedEntry(last.number() + 1, last.nanos(), set));
      LogFiles.write(file, entries, 20);
    }

    assertThat(LogCli.export("events", directory))
        .allMatch(row -> row.get("time").getAsString().startsWith("2031-05-06T07:00:"));
  }

  @Test
  void aLogThatSharesNothingIsPlacedByItsWallClockAndSaysSo() throws IOException {
    LoggedRuns.run(directory.resolve("swarm"), LoggedRuns.CHAIN);
    new LoneRobot("stray", JournalFactory.onRobot(directory, JournalFactory.DEFAULT_BUDGET_BYTES))
        .run(20)
        .stop();

    assertThat(LogCli.log("export", directory).succeeded().err())
        .contains("only their wall clocks");
    assertThat(LogCli.log("report", directory, "-o", directory.resolve("r.html")).succeeded().err())
        .contains("left out", "stray.000001.mcap");
  }

  @Test
  void bootsThatWakeAtTheSameDateFollowOneAnother() throws IOException {
    List<Integer> steps = List.of(30, 90, 20, 60);
    for (int boot : steps) {
      new LoneRobot("r1", JournalFactory.onRobot(directory, JournalFactory.DEFAULT_BUDGET_BYTES))
          .run(boot)
          .stop();
    }
    for (Path file : LogFiles.in(directory)) {
      long first = LogFiles.entries(file).get(0).nanos();
      setClock(file, nanos -> YEAR_NANOS + nanos - first);
    }

    List<JsonObject> entries = LogCli.export("entries", directory);

    assertThat(entries.stream().map(row -> row.get("number").getAsInt()))
        .containsExactlyElementsOf(
            steps.stream().flatMap(boot -> IntStream.range(0, boot + 2).boxed()).toList());
    assertThat(entries.get(0).get("time").getAsString()).startsWith("1971-01-01T00:00:00.0");
    assertThat(LogCli.log("export", directory).err())
        .contains("r1.000002.mcap", "order of their files");
  }

  @Test
  void aLoneBootFitsBetweenTwoThatTheSwarmHeard() throws IOException {
    run("{at: 20, type: restart, robots: 8, for: 20}");
    Path second =
        LogFiles.in(directory).stream()
            .filter(file -> file.toString().endsWith(".000002.mcap"))
            .findFirst()
            .orElseThrow();
    String robot = second.getFileName().toString().replace(".000002.mcap", "");
    Path aside = Files.move(second, directory.resolve("aside"));
    new LoneRobot(robot, JournalFactory.onRobot(directory, JournalFactory.DEFAULT_BUDGET_BYTES))
        .run(5)
        .stop();
    Files.move(aside, directory.resolve(robot + ".000003.mcap"));

    assertThat(
            LogCli.export("events", directory).stream()
                .filter(row -> row.get("robot").getAsString().equals(robot))
                .filter(row -> row.get("event").getAsString().equals("removed"))
                .map(row -> row.get("detail").getAsString()))
        .containsExactly("its log ends", "stopped", "its log ends");
  }

  @Test
  void theReportTellsWhatTheSimulatorKnows() throws IOException {
    RunResult result =
        run(
            "{at: 20, type: crash, robots: 3}",
            "{at: 50, type: retarget, target: {A: 0, B: 1, C: 2}}");
    Path out = directory.resolve("report");

    LogCli report = LogCli.log("report", directory, "-o", out).succeeded();

    assertThat(report.err()).isEmpty();
    List<CSVRecord> counts = csv(Files.readString(out.resolve("counts.csv")));
    assertThat(counts.subList(0, 3))
        .extracting(row -> row.get("count"))
        .containsExactly("9", "0", "0");
    assertThat(counts.subList(counts.size() - 3, counts.size()))
        .extracting(row -> Integer.valueOf(row.get("count")))
        .isEqualTo(result.finalCounts())
        .containsExactly(0, 2, 4);
    List<CSVRecord> edges = csv(Files.readString(out.resolve("edges.csv")));
    assertThat(edges.stream().mapToLong(row -> Long.parseLong(row.get("moves"))).sum())
        .isEqualTo(result.moves());
    List<CSVRecord> events = csv(Files.readString(out.resolve("timeline.csv")));
    assertThat(events)
        .filteredOn(row -> row.get("description").endsWith("its log ends"))
        .hasSize(3);
    assertThat(events)
        .filteredOn(row -> row.get("kind").equals("revision"))
        .extracting(row -> Double.valueOf(row.get("seconds")))
        .singleElement()
        .satisfies(seconds -> assertThat(seconds).isCloseTo(50, within(0.1)));
  }

  @Test
  void theReportSaysWhenLogsAreMissingOrOfTwoSwarms() throws IOException {
    LoggedRuns.run(directory.resolve("one"), LoggedRuns.CHAIN);
    LoggedRuns.run(
        directory.resolve("two"), LoggedRuns.CHAIN.replace("trial", "other").replace("9", "12"));
    Path page = directory.resolve("page.html");

    Path single = LogFiles.in(directory.resolve("one")).get(0);
    assertThat(LogCli.log("report", single, "-o", page).succeeded().err()).contains("up to 9");
    assertThat(page).content().contains("<html");
    LogCli.log("report", directory, "-o", page).refused("two swarms");
  }

  @Test
  void namesStayTextInTables() throws IOException {
    String formula = "=SUM(1,\"2\")";
    LoggedRuns.run(directory, LoggedRuns.CHAIN.replace("A", "'" + formula + "'"));
    Path out = directory.resolve("tables");

    LogCli.log("export", directory, "-o", out).succeeded();

    CSVRecord row = csv(Files.readString(out.resolve("decisions.csv"))).get(0);
    assertThat(row.toMap())
        .containsEntry("origin", "'" + formula)
        .containsEntry("site", "'" + formula)
        .containsEntry("count", "9")
        .containsEntry("target", "3")
        .containsEntry("rate", "");
    assertThat(csv(Files.readString(out.resolve("censuses.csv")))).hasSizeGreaterThan(100);
    assertThat(eventsOf("departed").get(0).get("origin").getAsString()).isEqualTo(formula);
  }

  private RunResult run(String... faults) throws IOException {
    Mission mission = LoggedRuns.mission(LoggedRuns.CHAIN);
    Scenario scenario = LoggedRuns.faults(directory, mission, faults);
    RunObserver observer =
        new RunObserver() {
          @Override
          public void departed(double seconds, String robot, int from, int to) {
            truth.add(new Departure(seconds, robot));
          }
        };
    return LoggedRuns.run(directory, mission, scenario, LinkSettings.DEFAULT, observer);
  }

  private List<JsonObject> eventsOf(String kind) {
    return LogCli.export("events", directory).stream()
        .filter(row -> row.get("event").getAsString().equals(kind))
        .toList();
  }

  private static void setClock(Path file, LongUnaryOperator clock) throws IOException {
    LogFiles.rewrite(
        file,
        entry -> {
          long nanos = clock.applyAsLong(entry.nanos());
          LogEntry.Builder body = entry.body().toBuilder();
          if (body.hasStart()) {
            body.getStartBuilder().setWallClockNanos(nanos);
          }
          return new TimedEntry(entry.number(), nanos, body.build());
        });
  }

  static List<CSVRecord> csv(String text) throws IOException {
    return CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
  }
}
