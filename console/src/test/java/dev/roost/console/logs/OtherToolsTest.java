package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.proto.LogEntry;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs that the MCAP project's own library has rewritten. */
class OtherToolsTest {
  private static final String MISSION = LoggedRuns.CHAIN.replace("robots: 9", "robots: 4");
  private static final long CUT_NANOS = 3_000_000_000L;

  /** Merges of all the logs that lose nothing, by their options for {@code rewrite-mcap.js}. */
  private static final Map<String, String> WHOLE =
      Map.of(
          "shared-channels", "{}",
          "own-channels", "{coalesce: false}",
          "file-by-file", "{order: file}",
          "topic-by-topic", "{order: topic}",
          "no-chunks", "{chunks: false}",
          "no-crcs", "{crcs: false}",
          "zstd", "{compression: zstd}",
          "lz4", "{compression: lz4, crcs: false}");

  @TempDir static Path directory;
  private static Path logs;
  private static List<JsonObject> entries;

  @BeforeAll
  static void rewriteARun() throws IOException {
    logs = directory.resolve("logs");
    LoggedRuns.run(logs, MISSION);
    entries = LogCli.export("entries", logs);
    List<Path> all = LogFiles.in(logs);
    Path old = Files.createDirectory(directory.resolve("old"));
    for (Path file : all) {
      LogFiles.edit(
          Files.copy(file, old.resolve(file.getFileName())), LogEntry.Builder::clearWriter);
    }
    LogCli.log("plot", logs, "-o", file("plot")).succeeded();

    JsonArray jobs = new JsonArray();
    WHOLE.forEach((name, options) -> jobs.add(job(name, all, options)));
    jobs.add(job("old-shared-channels", LogFiles.in(old), "{}"));
    jobs.add(job("old-own-channels", LogFiles.in(old), "{coalesce: false}"));
    jobs.add(
        job("release-0.1", LogFiles.in(Checkout.path("compatibility/0.1.0/written/logs")), "{}"));
    jobs.add(job("one-unchunked", all.subList(0, 1), "{chunks: false}"));
    jobs.add(job("no-numbers", all, "{numbers: false}"));
    jobs.add(job("late", all, "{fromNanos: " + CUT_NANOS + "}"));
    jobs.add(job("old-late", LogFiles.in(old), "{fromNanos: " + CUT_NANOS + "}"));
    jobs.add(job("decisions", all, "{topics: ['/start', '/decision']}"));
    jobs.add(
        job("with-others", Stream.concat(all.stream(), Stream.of(file("plot"))).toList(), "{}"));
    jobs.add(job("brotli", all, "{compression: brotli}"));
    ChildProcess.run("node", Checkout.path("console/src/test/js/rewrite-mcap.js"), jobs);
  }

  static Stream<String> wholeMerges() {
    return WHOLE.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("wholeMerges")
  void aMergeExportsAndReplaysAsItsPartsDo(String name) {
    assertThat(LogCli.export("entries", file(name))).isEqualTo(entries);
    assertThat(LogCli.log("replay", file(name))).isEqualTo(LogCli.log("replay", logs).succeeded());
    assertThat(LogCli.log("recover", file(name)).succeeded().out()).contains(": sound");
  }

  @ParameterizedTest
  @ValueSource(strings = {"old-shared-channels", "old-own-channels"})
  void robotsAreToldApartThoughTheirEntriesCarryNoWriter(String name) {
    assertThat(LogCli.log("replay", file(name)).succeeded().out())
        .isEqualTo(LogCli.log("replay", logs).out());
  }

  @Test
  void aMergeOfTheLogsOfTheFirstReleaseIsReadWhole() {
    assertThat(LogCli.export("entries", file("release-0.1")))
        .isEqualTo(LogCli.export("entries", Checkout.path("compatibility/0.1.0/written/logs")));
  }

  @Test
  void lostNumbersAndOtherTopicsCostOnlyAWarning() {
    assertThat(LogCli.export("entries", file("no-numbers"))).isEqualTo(entries);
    assertThat(LogCli.log("replay", file("no-numbers")).succeeded().err())
        .contains("sequence numbers");
    assertThat(LogCli.export("entries", file("with-others"))).isEqualTo(entries);
    assertThat(LogCli.log("replay", file("with-others")).succeeded().err())
        .contains("other programs' topics", "'/robots/r1'");
    LogCli.log("export", file("plot")).refused("not a Roost log");
  }

  @ParameterizedTest
  @ValueSource(strings = {"late", "old-late"})
  void aFileFilteredByTimeIsExportedButSaysThatItCannotBeReplayed(String name) throws IOException {
    List<String> expected = new ArrayList<>();
    for (Path log : LogFiles.in(logs)) {
      List<TimedEntry> own = LogFiles.entries(log);
      String robot = own.get(0).body().getStart().getRobot();
      own.stream()
          .filter(entry -> entry.nanos() >= CUT_NANOS)
          .forEach(entry -> expected.add(robot + " " + entry.number()));
    }
    assertThat(LogCli.export("entries", file(name)))
        .extracting(row -> row.get("robot").getAsString() + " " + row.get("number"))
        .hasSizeGreaterThan(100)
        .containsExactlyInAnyOrderElementsOf(expected);
    LogCli replay = LogCli.log("replay", file(name));
    assertThat(replay.err()).contains("start entry of 4 logs", "cannot be replayed");
    assertThat(replay.out()).startsWith("Not replayed: 4 logs").doesNotContain("bit for bit");
    assertThat(replay.status()).isEqualTo(2);
  }

  @Test
  void aFileFilteredByTimeIsReportedOnWithItsMission(@TempDir Path out) throws IOException {
    LogCli.log("report", file("late"), "-o", out).refused("add --mission FILE");
    Path mission = Files.writeString(out.resolve("mission.yaml"), MISSION);
    LogCli.log("report", file("late"), "--mission", mission, "-o", out.resolve("late")).succeeded();
    LogCli.log("report", logs, "-o", out.resolve("whole")).succeeded();
    assertThat(finalCounts(out.resolve("late"))).isEqualTo(finalCounts(out.resolve("whole")));
  }

  @Test
  void aFileFilteredByTopicKeepsItsRows() {
    assertThat(LogCli.export("decisions", file("decisions")))
        .extracting(row -> row.get("robot") + " " + row.get("draw"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            LogCli.export("decisions", logs).stream()
                .map(row -> row.get("robot") + " " + row.get("draw"))
                .toList());
    LogCli replay = LogCli.log("replay", file("decisions"));
    assertThat(replay.err()).contains("lacks some entries");
    assertThat(replay.out()).contains("unchecked");
  }

  @Test
  void damageCostsOnlyTheChunkOrTheMessagesThatItTouches(@TempDir Path out) throws IOException {
    for (String name : List.of("zstd", "one-unchunked")) {
      List<TimedEntry> whole = LogFiles.entries(file(name));
      byte[] bytes = Files.readAllBytes(file(name));
      int at = name.equals("zstd") ? 1000 : bytes.length / 2;
      Arrays.fill(bytes, at, at + 300, (byte) 0xff);
      List<Object> damage = new ArrayList<>();
      List<TimedEntry> read = LogFiles.entries(Files.write(out.resolve(name), bytes), damage::add);
      assertThat(damage).as(name).isNotEmpty();
      assertThat(whole).as(name).containsAll(read).hasSizeGreaterThan(read.size());
      if (!name.equals("zstd")) {
        assertThat(read).hasSizeGreaterThan(whole.size() - 10);
      }
    }
  }

  @Test
  void anUnknownCompressionIsNamed() {
    LogCli.log("export", file("brotli")).refused("compressed with brotli");
  }

  private static List<String> finalCounts(Path report) throws IOException {
    List<String> rows = Files.readAllLines(report.resolve("counts.csv"));
    return rows.subList(rows.size() - 3, rows.size()).stream()
        .map(row -> row.split(",", -1)[2])
        .toList();
  }

  private static JsonObject job(String name, List<Path> inputs, String options) {
    JsonObject job = JsonParser.parseString(options).getAsJsonObject();
    job.add("inputs", new Gson().toJsonTree(inputs.stream().map(Path::toString).toList()));
    job.addProperty("output", file(name).toString());
    return job;
  }

  private static Path file(String name) {
    return directory.resolve(name + ".mcap");
  }
}
