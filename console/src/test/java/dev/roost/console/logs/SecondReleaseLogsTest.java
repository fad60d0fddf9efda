package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.harness.released.AgentStart;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.harness.released.LoggedAgent;
import dev.roost.harness.released.LoggedCore;
import dev.roost.harness.released.TodaysCore;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Start;
import dev.roost.proto.LogEntry.Status;
import dev.roost.proto.LogEntry.Step;
import dev.roost.testkit.Checkout;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The logs of whole swarms, which release 0.2 itself wrote. Each file is one start of an agent. */
class SecondReleaseLogsTest {
  private static final List<String> RUNS = List.of("floor", "dead-spot", "custom-law");
  private static final LoggedCore FROZEN = EarlierRelease.SECOND.core();

  @TempDir private static Path unpacked;

  @BeforeAll
  static void unpack() throws IOException {
    for (String run : RUNS) {
      Path folder = Files.createDirectory(unpacked.resolve(run));
      Path zip = Checkout.path("console/src/test/resources/logs/release-0.2/" + run + "/logs.zip");
      try (FileSystem archive = FileSystems.newFileSystem(zip)) {
        for (Path log : LogFiles.in(archive.getPath("/"))) {
          Files.copy(log, folder.resolve(log.getFileName().toString()));
        }
      }
    }
  }

  @ParameterizedTest
  @FieldSource("RUNS")
  void replayBitForBitOnTheFrozenCore(String run) {
    assertThat(LogCli.log("replay", unpacked.resolve(run)).succeeded().out())
        .containsPattern(" [1-9]\\d* decisions?, all as logged")
        .doesNotContain("unchecked");
  }

  /** Today's agents hold more places than those of 0.2, so only runs without a ledger are alike. */
  @ParameterizedTest
  @ValueSource(strings = {"dead-spot", "custom-law"})
  void todaysCoreDoesTheSameWithTheSameInputs(String run) throws IOException {
    for (Path log : LogFiles.in(unpacked.resolve(run))) {
      List<TimedEntry> entries = LogFiles.entries(log);
      Start head = entries.get(0).body().getStart();
      long offsetNanos = head.getMonotonicNanos() - entries.get(0).nanos();
      LoggedAgent frozen = FROZEN.start(startOf(head), head.getMonotonicNanos());
      LoggedAgent todays =
          new TodaysCore(head.getRoostVersion()).start(startOf(head), head.getMonotonicNanos());
      assertThat(frozen.snapshot()).as("the start of %s", log).isEqualTo(head.getSnapshot());

      for (TimedEntry entry : entries.stream().filter(each -> each.body().hasStep()).toList()) {
        Step logged = entry.body().getStep();
        Step given =
            logged.toBuilder()
                .clearActions()
                .clearWaitNanos()
                .clearStatus()
                .clearRevision()
                .build();
        String where = "entry " + entry.number() + " of " + unpacked.relativize(log);

        assertThat(todays.step(entry.nanos() + offsetNanos, given)).as(where).isEqualTo(logged);
      }
    }
  }

  @Test
  void theyUseTheLedgerChargingARecallAndADeadSpot() throws IOException {
    List<TimedEntry> entries =
        LogFiles.in(unpacked.resolve("floor")).stream()
            .flatMap(log -> LogFiles.entries(log).stream())
            .toList();
    List<Step> steps = entries.stream().map(entry -> entry.body().getStep()).toList();
    List<Action> actions = steps.stream().flatMap(step -> step.getActionsList().stream()).toList();

    assertThat(actions.stream().map(action -> action.getPublish().getEnvelope()))
        .as("a counter's and a keeper's word")
        .anyMatch(Envelope::hasCensus)
        .anyMatch(sent -> sent.getLedger().getHoldingsCount() > 0);
    assertThat(steps.stream().map(step -> step.getStatus().getDuty()))
        .contains(Duty.DUTY_CHARGING, Duty.DUTY_RECALLED);
    assertThat(actions.stream().map(action -> action.getAlert().getAlert()))
        .contains(Alert.ALERT_DEAD_SPOT);
    assertThat(entries.stream().filter(entry -> entry.body().hasStart()))
        .as("a start with a saved ledger")
        .anyMatch(entry -> startOf(entry.body().getStart()).ledger().getHoldingsCount() > 0);
  }

  /** Only the snapshot has the saved control and ledger. */
  private static AgentStart startOf(Start head) {
    LoggedAgent agent = FROZEN.restore(head.getSnapshot());
    Status status = head.getStatus();
    return new AgentStart(
        head.getRobot(),
        head.getBoot(),
        head.getSeed(),
        status.getOrigin().isEmpty() ? status.getSite() : status.getOrigin(),
        head.getRevision(),
        agent.control(),
        agent.ledger(),
        ByteString.EMPTY);
  }
}
