package dev.roost.console.logs;

import static dev.roost.adapter.log.JournalFactory.DEFAULT_BUDGET_BYTES;
import static dev.roost.adapter.log.JournalFactory.MIN_BUDGET_BYTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.adapter.log.JournalFactory;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.core.step.Input;
import dev.roost.proto.Alert;
import dev.roost.proto.LogEntry;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RobotJournalTest {
  @TempDir Path directory;

  @Test
  void rotatesWithinABudgetThatHoldsAcrossRestarts() throws IOException {
    Path old = Files.write(directory.resolve("r1.000007.mcap"), new byte[90_000]);
    Path others = Files.write(directory.resolve("r1.2.000001.mcap"), new byte[200_000]);

    LoneRobot robot = new LoneRobot("r1", JournalFactory.onRobot(directory, MIN_BUDGET_BYTES));
    keepRunning(robot, 4, () -> Files.exists(directory.resolve("r1.000010.mcap")));
    robot.stop();

    assertThat(old).doesNotExist();
    Files.delete(others);
    List<Path> files = LogFiles.in(directory);
    assertThat(files.stream().mapToLong(file -> file.toFile().length()).sum())
        .isBetween(1L, MIN_BUDGET_BYTES);
    for (Path file : files) {
      assertThat(LogCli.log("replay", file).succeeded().out()).contains("bit for bit");
    }
    assertThat(LogCli.log("replay", directory).succeeded().out()).contains("bit for bit");
  }

  @Test
  void aFailedDiskRaisesAnAlertAndLeavesAGap() throws IOException {
    Path logs = directory.resolve("logs");
    Path unmounted = directory.resolve("unmounted");
    LoneRobot robot = new LoneRobot("r1", JournalFactory.onRobot(logs, DEFAULT_BUDGET_BYTES));
    Path first = logs.resolve("r1.000001.mcap");
    keepRunning(robot, 1, () -> Files.exists(first) && entriesIn(first) > 1);

    Files.move(logs, unmounted);
    Files.createFile(logs);
    keepRunning(robot, 1, () -> robot.troubles().size() == 1);
    Files.delete(logs);
    Files.move(unmounted, logs);
    keepRunning(robot, 1, () -> robot.troubles().size() == 2);
    robot.run(20).stop();

    assertThat(robot.troubles())
        .extracting(Input.Trouble::alert)
        .containsOnly(Alert.ALERT_LOG_FAULT);
    assertThat(robot.troubles()).extracting(Input.Trouble::raised).containsExactly(true, false);
    assertGapIsAccountedFor(logs, "cannot write the log in " + logs);
  }

  @Test
  void aFloodIsDroppedAndRecordedAsAGap() throws IOException {
    LoneRobot robot = new LoneRobot("r1", JournalFactory.onRobot(directory, DEFAULT_BUDGET_BYTES));
    Input bulky = new Input.Trouble(Alert.ALERT_STORAGE_FAULT, false, "x".repeat(100_000));
    while (robot.troubles().isEmpty()) {
      robot.give(bulky);
    }
    keepRunning(robot, 1, () -> robot.troubles().size() == 2);
    robot.stop();

    assertGapIsAccountedFor(directory, "does not keep up");
  }

  @Test
  void aMissionThatIsLargerThanTheQueueIsLoggedOnce() throws IOException {
    String large = LoggedRuns.CHAIN + "# A line of a large map.\n".repeat(200_000);
    LoneRobot robot =
        new LoneRobot("r1", JournalFactory.onRobot(directory, DEFAULT_BUDGET_BYTES), large);
    robot.run(50).stop();

    assertThat(robot.troubles()).isEmpty();
    assertThat(LogFiles.in(directory))
        .singleElement()
        .satisfies(file -> assertThat(LogFiles.entries(file)).hasSize(52));
    assertThat(LogCli.log("replay", directory).succeeded().out()).contains("bit for bit");
  }

  private static void assertGapIsAccountedFor(Path logs, String reason) throws IOException {
    List<TimedEntry> entries =
        LogFiles.in(logs).stream()
            .flatMap(file -> LogFiles.entries(file, cut -> {}).stream())
            .toList();
    List<LogEntry.Gap> gaps =
        entries.stream()
            .map(entry -> entry.body().getStart())
            .filter(LogEntry.Start::hasGap)
            .map(LogEntry.Start::getGap)
            .toList();

    assertThat(gaps).hasSize(1);
    assertThat(gaps.get(0).getReason()).contains(reason);
    assertThat(entries.size() + gaps.get(0).getEntries())
        .isEqualTo(entries.get(entries.size() - 1).number() + 1L);
    assertThat(LogCli.log("replay", logs).succeeded().out()).contains("bit for bit", "after 1 gap");
    assertThat(LogCli.log("export", logs).succeeded().out()).contains("\"gap\"", reason);
  }

  private static int entriesIn(Path file) {
    return LogFiles.entries(file, unfinished -> {}).size();
  }

  private static void keepRunning(LoneRobot robot, int stepsPerPoll, Callable<Boolean> done) {
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(ChildProcess.PATIENCE)
        .until(
            () -> {
              robot.run(stepsPerPoll);
              return done.call();
            });
  }
}
