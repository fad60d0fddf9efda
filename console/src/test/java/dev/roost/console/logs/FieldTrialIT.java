package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.Main;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Delivery;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One trial of real agents and a recorder on Mosquitto, and what its logs are good for. */
class FieldTrialIT {
  private static final String MISSION =
      """
      name: field
      sites: {A: {target: 1}, B: {target: 1}, C: {target: 1}}
      links: [[A, B], [B, C]]
      travel_time: 0.2
      """;

  @TempDir static Path directory;
  private static Path mission;
  private static Path robots;
  private static Path recording;
  private static long killedAtNanos;

  /** r1 is killed, r2's wall clock is ten years back until it is set, and r3 is ordinary. */
  @BeforeAll
  static void runTheTrial() throws IOException {
    mission = Files.writeString(directory.resolve("field.yaml"), MISSION);
    robots = directory.resolve("robots");
    recording = directory.resolve("traffic.mcap");
    Path clock = Files.writeString(directory.resolve("clock"), "-10y");
    try (Mosquitto broker = Mosquitto.start();
        ChildProcess recorder =
            ChildProcess.start(
                roost("log", "record", mission, "--broker", broker.url(), "-o", recording))) {
      recorder.awaitOutput("recording swarm");
      try (ChildProcess r1 = ChildProcess.start(agent("r1", broker));
          ChildProcess r2 = ChildProcess.start(onWallClock(clock, agent("r2", broker)));
          ChildProcess r3 = ChildProcess.start(agent("r3", broker))) {
        waitUntil(() -> standingSites().equals(List.of("A", "B", "C")));
        Files.writeString(clock, "+0");
        waitUntil(() -> entries("r2").stream().anyMatch(entry -> entry.body().hasWallClockNanos()));
        killedAtNanos = Duration.ofMillis(System.currentTimeMillis()).toNanos();
        r1.kill();
        r2.terminate();
        r3.terminate();
      }
      recorder.terminate();
      assertThat(recorder.stdout()).contains("Recorded");
    }
  }

  @Test
  void sigkillLosesAtMostTwoSeconds() {
    List<TimedEntry> entries = entries("r1");
    Path mended = directory.resolve("mended.mcap");
    List<Delivery> loggedAsSent =
        entries.stream()
            .flatMap(entry -> entry.body().getStep().getActionsList().stream())
            .map(Action::getPublish)
            .toList();
    List<Delivery> heardInTime =
        LogFiles.entries(recording).stream()
            .filter(entry -> entry.nanos() < killedAtNanos - Duration.ofSeconds(2).toNanos())
            .map(entry -> entry.body().getStep().getReceived())
            .filter(heard -> heard.getTopic().getRobot().equals("r1"))
            .filter(heard -> !heard.getEnvelope().hasGoodbye())
            .map(FieldTrialIT::asTheCoreSentIt)
            .toList();

    assertThat(heardInTime).isNotEmpty().isSubsetOf(loggedAsSent);
    assertThat(LogCli.log("recover", log("r1"), "-o", mended).succeeded().out())
        .contains("cut short");
    assertThat(ForeignReader.assertAgreesWithExport(mended)).hasSameSizeAs(entries);
  }

  @Test
  void replaysBitForBitHereAndOnAnotherJvm() throws IOException {
    String here = LogCli.log("replay", robots).succeeded().out();
    ProcessBuilder elsewhere = roost("log", "replay", robots);
    otherJava().ifPresent(java -> elsewhere.command().set(0, java.toString()));
    elsewhere.command().add(1, "-Xint");

    assertThat(here).contains("Replayed 3 robots", "all as logged").doesNotContain(" 0 decisions");
    try (ChildProcess replay = ChildProcess.start(elsewhere)) {
      assertThat(replay.awaitExit()).as(replay.toString()).isZero();
      assertThat(replay.stdout()).isEqualTo(here);
    }
  }

  @Test
  void theRecordingShowsTheMovesThatTheRobotsLogged() {
    assertThat(ForeignReader.read(List.of(recording))).hasSameSizeAs(LogFiles.entries(recording));
    assertThat(departures(recording)).hasSizeGreaterThanOrEqualTo(3).isEqualTo(departures(robots));
    LogCli.log("report", recording, "-o", directory.resolve("heard.html")).succeeded();
    LogCli.log("replay", recording).refused("no agent to replay");
  }

  @Test
  void aClockThatWasYearsOffAndThenSetLeavesOneShortTimeline() {
    LogCli export = LogCli.log("export", robots, recording, "--format", "jsonl").succeeded();
    List<JsonObject> events = LogCli.jsonLines(export.out());

    assertThat(killedAtNanos - entries("r2").get(0).nanos())
        .isGreaterThan(Duration.ofDays(3000).toNanos());
    assertThat(export.err()).doesNotContain("wall clocks");
    assertThat(export.out()).contains("clock_set");
    assertThat(events.get(events.size() - 1).get("seconds").getAsDouble()).isBetween(1.0, 600.0);
  }

  @Test
  void recordRefusesWhatCannotWork() {
    String nobody = "mqtt://127.0.0.1:" + Ports.free();
    Path unused = directory.resolve("unused");

    LogCli unreachable = LogCli.log("record", mission, "--broker", nobody, "-o", unused);

    assertThat(unreachable.status()).isEqualTo(1);
    assertThat(unreachable.err()).contains(nobody).hasLineCount(1);
    assertThat(unused).doesNotExist();
    LogCli.log("record", mission, "--broker", nobody, "-o", recording).refused("never replaced");
    LogCli.log("record", mission, "--broker", nobody, "-o", mission.resolve("x"))
        .refused("no directory");
    LogCli.log("record", mission, "-o", unused).refused("--broker");
  }

  /** The transport adds a digest of the robot's mission file to each presence. */
  private static Delivery asTheCoreSentIt(Delivery heard) {
    Delivery.Builder sent = heard.toBuilder();
    if (heard.getEnvelope().hasPresence()) {
      sent.getEnvelopeBuilder().getPresenceBuilder().getOrdersBuilder().clearDigest();
    }
    return sent.build();
  }

  private static List<String> departures(Path logs) {
    return LogCli.export("events", logs).stream()
        .filter(row -> row.get("event").getAsString().equals("departed"))
        .map(row -> "" + row.get("robot") + row.get("detail") + row.get("origin") + row.get("site"))
        .sorted()
        .toList();
  }

  /** Where each robot's log last shows it, if it is not travelling. */
  private static List<String> standingSites() {
    List<String> sites = new ArrayList<>();
    for (String robot : List.of("r1", "r2", "r3")) {
      entries(robot).stream()
          .map(entry -> entry.body().getStep())
          .filter(step -> step.hasStatus())
          .reduce((earlier, later) -> later)
          .map(step -> step.getStatus().getOrigin().isEmpty() ? step.getStatus().getSite() : "")
          .ifPresentOrElse(sites::add, () -> sites.add("A"));
    }
    return sites.stream().sorted().toList();
  }

  private static Path log(String robot) {
    return robots.resolve(robot + ".000001.mcap");
  }

  private static List<TimedEntry> entries(String robot) {
    return Files.exists(log(robot)) ? LogFiles.entries(log(robot), unfinished -> {}) : List.of();
  }

  private static ProcessBuilder agent(String id, Mosquitto broker) {
    return roost(
        "agent", mission, "--id", id, "--site", "A", "--broker", broker.url(), "--log-dir", robots);
  }

  private static ProcessBuilder roost(Object... arguments) {
    return ChildProcess.java(Main.class.getName(), arguments);
  }

  /** Has libfaketime take the wall clock's offset from a file, and leave the monotonic clock. */
  private static ProcessBuilder onWallClock(Path offset, ProcessBuilder process) {
    String library = ChildProcess.run("faketime", "-m", "-f", "+0", "printenv", "LD_PRELOAD");
    process.environment().put("LD_PRELOAD", library.strip());
    process.environment().put("FAKETIME_TIMESTAMP_FILE", offset.toString());
    process.environment().put("FAKETIME_CACHE_DURATION", "1");
    process.environment().put("FAKETIME_DONT_FAKE_MONOTONIC", "1");
    process.environment().put("FAKETIME_FORCE_MONOTONIC_FIX", "0");
    return process;
  }

  /** Another installed Java that is new enough to run Roost. */
  private static Optional<Path> otherJava() throws IOException {
    Path home = Path.of(System.getProperty("java.home")).toRealPath();
    try (Stream<Path> siblings = Files.list(home.getParent())) {
      for (Path other : siblings.sorted().toList()) {
        Path release = other.resolve("release");
        if (Files.exists(release)
            && !Files.isSameFile(other, home)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9][0-9]).*")) {
          return Optional.of(other.resolve("bin/java"));
        }
      }
    }
    return Optional.empty();
  }

  private static void waitUntil(Callable<Boolean> condition) {
    await().atMost(ChildProcess.PATIENCE).until(condition);
  }
}
