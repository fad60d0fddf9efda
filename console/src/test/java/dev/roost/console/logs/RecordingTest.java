package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Duty;
import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Address;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of robots from their traffic alone. */
class RecordingTest {
  private static final long BOOT = 42;

  @TempDir Path directory;
  private final List<TimedEntry> entries = new ArrayList<>();

  @BeforeEach
  void start() {
    LogEntry.Builder entry = LogEntry.newBuilder();
    entry
        .getStartBuilder()
        .setFormat(LogFormat.VERSION)
        .getRevisionBuilder()
        .setText(LoggedRuns.CHAIN);
    entries.add(new TimedEntry(0, 0, entry.build()));
  }

  @Test
  void findsMovesDespiteLostRepeatedAndLatePresences() throws IOException {
    hear(1, "r1", presence(1, "A"));
    hear(2, "r1", presence(3, "B").setMoves(1));
    hear(3, "r1", presence(2, "B").setOrigin("A").setMoves(1));
    hear(4, "r1", presence(4, "C").setOrigin("B").setMoves(2));
    hear(4, "r1", presence(4, "C").setOrigin("B").setMoves(2));
    hear(5, "r1", presence(6, "B").setOrigin("C").setMoves(3));
    hear(6, "r1", presence(7, "C").setMoves(3));

    assertThat(events())
        .containsExactly(
            "r1 placed A",
            "r1 departed B",
            "r1 arrived B",
            "r1 departed C",
            "r1 arrived C",
            "r1 departed B",
            "r1 placed C");
  }

  @Test
  void aRobotGoesWithItsWillOrItsSilenceButNotWithTheRecordersDeafness() throws IOException {
    hear(1, "r1", presence(1, "A"));
    hear(1, "r2", presence(1, "B"));
    hear(2, "r1", Wire.goodbye(BOOT, 1));
    hear(3, "r1", presence(2, "A"));
    add(4, Step.newBuilder().setDisconnected(true));
    add(60, Step.newBuilder().setConnected(2));
    hear(61, "r1", presence(30, "A").setSession(2));
    hear(73, "r1", presence(36, "A").setSession(2));

    assertThat(events())
        .containsExactly(
            "r1 placed A",
            "r2 placed B",
            "r1 removed",
            "disconnected",
            "connected",
            "r1 placed A",
            "r2 removed");
  }

  @Test
  void theReportFollowsARevisionThatChangesTheSites() throws IOException {
    hear(1, "r1", presence(1, "A"));
    String text = "{name: trial, sites: {D: {target: 1}, A: {target: 0}}, links: [[A, D]]}";
    add(2, Step.newBuilder().setRevision(Revision.newBuilder().setNumber(1).setText(text)));
    hear(3, "r1", presence(2, "D").setMoves(1));
    hear(4, "r1", presence(3, "D").setMoves(1));

    LogCli.log("report", file(), "-o", directory).succeeded();

    assertThat(Files.readString(directory.resolve("edges.csv"))).contains("\"A\",\"D\",1");
    assertThat(Files.readString(directory.resolve("counts.csv"))).contains("\n4,\"D\",1,1,");
  }

  @Test
  void theReportFollowsARecalledRobotWithoutCountingIt() throws IOException {
    hear(1, "r1", presence(1, "A"));
    String text = LoggedRuns.CHAIN + "orders: {recalled: {r1: B}}";
    add(2, Step.newBuilder().setRevision(Revision.newBuilder().setNumber(1).setText(text)));
    Presence.Builder recalled =
        presence(2, "B").setMoves(1).setOutOfService(true).setDuty(Duty.DUTY_RECALLED);
    hear(3, "r1", recalled.setOrigin("A"));
    hear(4, "r1", recalled.setSequence(3).clearOrigin());
    hear(6, "r1", presence(4, "B").setMoves(1));
    hear(7, "r1", presence(5, "B").setMoves(1));

    assertThat(events())
        .containsSubsequence(
            "r1 duty_changed A", "r1 departed B", "r1 arrived B", "r1 duty_changed B");
    LogCli.log("report", file(), "-o", directory).succeeded();
    assertThat(Files.readString(directory.resolve("timeline.csv")))
        .contains("r1 is recalled to B")
        .doesNotContain("out of service");
    assertThat(Files.readString(directory.resolve("edges.csv"))).contains("\"A\",\"B\",1");
    assertThat(Files.readString(directory.resolve("counts.csv")))
        .contains("\n4.8,\"B\",0,", "\n7,\"B\",1,");
  }

  private static Presence.Builder presence(long sequence, String site) {
    return Presence.newBuilder().setBoot(BOOT).setSession(1).setSequence(sequence).setSite(site);
  }

  private void hear(int seconds, String robot, Presence.Builder presence) {
    hear(seconds, robot, Wire.wrap(presence.build()));
  }

  private void hear(int seconds, String robot, Envelope message) {
    Step.Builder step = Step.newBuilder();
    step.getReceivedBuilder().setEnvelope(message).setTopic(Address.newBuilder().setRobot(robot));
    add(seconds, step);
  }

  private void add(int seconds, Step.Builder step) {
    LogEntry body = LogEntry.newBuilder().setStep(step).build();
    entries.add(new TimedEntry(entries.size(), Duration.ofSeconds(seconds).toNanos(), body));
  }

  private Path file() throws IOException {
    return LogFiles.write(directory.resolve("traffic.mcap"), entries, 20);
  }

  private List<String> events() throws IOException {
    return LogCli.export("events", file()).stream()
        .map(
            row ->
                Stream.of(row.get("robot"), row.get("event"), row.get("site"))
                    .filter(JsonElement::isJsonPrimitive)
                    .map(JsonElement::getAsString)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
