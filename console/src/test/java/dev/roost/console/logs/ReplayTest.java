package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.protobuf.ByteString;
import dev.roost.adapter.log.JournalFactory;
import dev.roost.core.Agent;
import dev.roost.core.step.Input;
import dev.roost.drive.DriveEvent;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.Mission;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.LogEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  @TempDir Path directory;

  @Test
  void confirmsEveryDecisionOfARunUnderFaults() throws IOException {
    Mission mission = LoggedRuns.mission(LoggedRuns.CHAIN);
    Scenario faults =
        LoggedRuns.faults(
            directory,
            mission,
            "{at: 1, type: drive_fails, robots: 3, for: 4}",
            "{at: 2, type: restart, robots: 2, for: 3}",
            "{at: 4, type: drift, robots: 2, speed: 1.05, for: 20}",
            "{at: 8, type: broker_restart, for: 2}",
            "{at: 15, type: retarget, target: {A: 1, B: 0, C: 2}}");
    long moves =
        LoggedRuns.run(directory, mission, faults, new LinkSettings(0.05, 0.1), RunObserver.NONE)
            .moves();

    assertThat(LogCli.log("replay", directory).succeeded().out())
        .contains("Replayed 9 robots", " " + moves + " decisions", "bit for bit");
  }

  @Test
  void logsEveryKindOfInput() {
    List<Input> inputs =
        List.of(
            new Input.Dropped(3),
            new Input.Drove(new DriveEvent.Located("B")),
            new Input.Drove(new DriveEvent.Health(DriveEvent.Condition.LOW_BATTERY, "9%")),
            new Input.Drove(new DriveEvent.Health(DriveEvent.Condition.BROKEN, "wheel")),
            new Input.Trouble(Alert.ALERT_STORAGE_FAULT, true, "full"),
            new Input.Disconnected(),
            new Input.Connected(0));
    try (JournalFactory logs = JournalFactory.forSimulation(directory)) {
      LoneRobot robot = new LoneRobot("r1", logs.newJournal());
      inputs.forEach(input -> robot.run(30).give(input));
      robot.stop();
    }

    assertThat(LogCli.log("replay", directory).succeeded().out()).contains("218 steps");
    ForeignReader.assertAgreesWithExport(directory.resolve("r1.000001.mcap"));
    assertThat(LogCli.log("export", directory).out())
        .contains("\"placed\",\"B\"", "low battery: 9%", "out of service", "storage fault: full");
  }

  @Test
  void findsADifferenceInTheLastBitOfADecision() throws IOException {
    Path log = logOfAMover();
    editDecisions(log, decision -> decision.setDraw(Math.nextUp(decision.getDraw())));

    LogCli replay = LogCli.log("replay", directory);

    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.out())
        .contains("first differs at entry", log.toString(), "decision.draw", "Replayed 8 robots");
  }

  @Test
  void findsAnAlteredInput() throws IOException {
    Path log = logOfAMover();
    LogFiles.edit(
        log,
        entry -> {
          if (entry.getStep().getReceived().getEnvelope().hasCensus()) {
            var census =
                entry.getStepBuilder().getReceivedBuilder().getEnvelopeBuilder().getCensusBuilder();
            census.setCount(census.getCount() + 1);
          }
        });

    LogCli replay = LogCli.log("replay", log);

    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.out()).contains("logged:", "replayed:").doesNotContain("all as logged");
  }

  @Test
  void comparesTheWholeStateWithEachNewSnapshot() throws IOException {
    try (JournalFactory logs = JournalFactory.forSimulation(directory)) {
      LoneRobot robot = new LoneRobot("r1", logs.newJournal());
      while (LogFiles.in(directory).size() < 2) {
        robot.run(500);
      }
    }
    LogCli.log("replay", directory).succeeded();

    editStart(
        LogFiles.in(directory).get(1), start -> start.setSnapshot(ByteString.copyFromUtf8("?")));

    assertThat(LogCli.log("replay", directory).out()).contains("not that of the snapshot");
    assertThat(LogCli.log("replay", LogFiles.in(directory).get(1)).out()).contains("cannot take");
  }

  @Test
  void explainsAWaitAndACharge() {
    LoggedRuns.run(
        directory,
        """
        robots: 3
        sites: {A: {start: 1}, B: {target: 1}, Dock: {chargers: 1}}
        links: [{from: A, to: B, travel_time: 5, capacity: 1}, [B, Dock, 1]]
        battery: {run_time: 50, charge_time: 10}
        """);
    String last =
        LogCli.export("decisions", directory).stream()
            .filter(row -> row.get("origin").getAsString().equals("A"))
            .toList()
            .get(2)
            .get("robot")
            .getAsString();

    assertThat(LogCli.log("replay", directory, "--robot", last, "--explain", 1).succeeded().out())
        .contains("first, because A - B was full", "bit for bit");
    assertThat(LogCli.log("replay", directory, "--robot", last, "--explain", 2).succeeded().out())
        .contains("from B to Dock", "It went to charge, because", "Chargers that work: 1.");
  }

  @Test
  void explainsAMove() {
    LoggedRuns.run(directory, LoggedRuns.CHAIN);
    String robot = LogCli.export("decisions", directory).get(0).get("robot").getAsString();

    LogCli replay = LogCli.log("replay", directory, "--robot", robot, "--explain", 1).succeeded();

    assertThat(replay.out())
        .contains(
            "Move 1 of robot " + robot + ": from A to B",
            "A held 9 robots for a target of 3 (6 too many)",
            "A's counter wanted 6 robots to leave",
            "the settle law",
            "(100% chance of being chosen)",
            "It arrived after 1 s.",
            "Replay makes the same decision");
    JsonObject onward =
        LogCli.export("decisions", directory).stream()
            .filter(move -> move.get("move").getAsInt() == 2)
            .findFirst()
            .orElseThrow();
    assertThat(
            LogCli.log(
                    "replay",
                    directory,
                    "--robot",
                    onward.get("robot").getAsString(),
                    "--explain",
                    2)
                .out())
        .contains("from B to C", "went on with the trip that move 1 began");
    LogCli.log("replay", directory, "--explain", 1).refused("add --robot");
    LogCli.log("replay", directory, "--robot", robot, "--explain", 99).refused("no move 99");
    LogCli.log("replay", directory, "--robot", "nobody").refused("none is of 'nobody'");
  }

  @Test
  void promisesNothingForAnotherCoreButStillReadsItsLog() throws IOException {
    Path log = logOfAMover();
    List<JsonObject> decisions = LogCli.export("decisions", log);
    editStart(log, start -> start.setCoreVersion(Agent.CORE_VERSION + 1).setRoostVersion("9.0"));

    LogCli replay = LogCli.log("replay", log);

    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.out()).contains("Nothing is confirmed or refuted", "Roost 9.0");
    assertThat(LogCli.export("decisions", log)).isEqualTo(decisions);
    assertThat(LogCli.log("replay", log, "--explain", 1).succeeded().out())
        .contains("from A to B", "replay did not confirm it");
  }

  private Path logOfAMover() {
    LoggedRuns.run(directory, LoggedRuns.CHAIN);
    String robot = LogCli.export("decisions", directory).get(0).get("robot").getAsString();
    return directory.resolve(robot + ".000001.mcap");
  }

  private static void editStart(Path log, Consumer<LogEntry.Start.Builder> change)
      throws IOException {
    LogFiles.edit(
        log,
        entry -> {
          if (entry.hasStart()) {
            change.accept(entry.getStartBuilder());
          }
        });
  }

  private static void editDecisions(Path log, Consumer<Decision.Builder> change)
      throws IOException {
    LogFiles.edit(
        log,
        entry -> {
          if (entry.hasStep()) {
            entry.getStepBuilder().getActionsBuilderList().stream()
                .filter(LogEntry.Action.Builder::hasDecision)
                .forEach(action -> change.accept(action.getDecisionBuilder()));
          }
        });
  }
}
