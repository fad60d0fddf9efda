package dev.roost.console.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.sun.management.UnixOperatingSystemMXBean;
import dev.roost.InputException;
import dev.roost.adapter.log.JournalFactory;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  @TempDir Path directory;

  @Test
  void foreignReadersFindEveryMessageAndDecision() throws IOException {
    long moves = LoggedRuns.run(directory, LoggedRuns.CHAIN).moves();
    List<Path> files = LogFiles.in(directory);

    List<JsonObject> messages = ForeignReader.read(files);

    assertThat(messages).hasSize(files.stream().mapToInt(f -> LogFiles.entries(f).size()).sum());
    assertThat(messages)
        .filteredOn(message -> message.get("topic").getAsString().equals("/decision"))
        .hasSize((int) moves)
        .filteredOn(message -> !message.toString().contains("\"onward\":true"))
        .isNotEmpty()
        .allMatch(message -> message.toString().contains("\"readings\":[{\"site\""));
  }

  @Test
  void oneSeedGivesTheSameBytesEvenOverAnEarlierRun() throws IOException {
    Path first = directory.resolve("first");
    Path second = directory.resolve("second");
    LoggedRuns.run(first, LoggedRuns.CHAIN);
    LoggedRuns.run(second, LoggedRuns.CHAIN.replace("robots: 9", "robots: 12"));
    LoggedRuns.run(second, LoggedRuns.CHAIN);

    assertThat(LogFiles.in(second)).hasSize(9);
    for (Path file : LogFiles.in(first)) {
      assertThat(second.resolve(file.getFileName())).hasSameBinaryContentAs(file);
    }
  }

  @Test
  void aRunNeverReplacesFieldLogs() throws IOException {
    new LoneRobot("r1", JournalFactory.onRobot(directory, JournalFactory.DEFAULT_BUDGET_BYTES))
        .stop();

    assertThatThrownBy(() -> JournalFactory.forSimulation(directory))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("r1.000001.mcap is not from a simulation");
    assertThat(LogFiles.in(directory)).hasSize(1);
  }

  @Test
  void manyJournalsHoldNoFileOpenAndShareOneThread() throws IOException {
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long descriptors = system.getOpenFileDescriptorCount();
    int threads = Thread.activeCount();
    try (JournalFactory simulated = JournalFactory.forSimulation(directory.resolve("simulated"));
        JournalFactory emulated = JournalFactory.forEmulation(directory.resolve("emulated"))) {
      for (int i = 0; i < 300; i++) {
        new LoneRobot("r" + i, simulated.newJournal()).run(5);
        new LoneRobot("r" + i, emulated.newJournal()).run(5);
      }
      assertThat(system.getOpenFileDescriptorCount()).isLessThan(descriptors + 50);
      assertThat(Thread.activeCount()).isLessThan(threads + 50);
    }

    LogCli replay = LogCli.log("replay", directory.resolve("emulated")).succeeded();
    assertThat(replay.out()).contains("300 robots");
    assertThat(replay.err()).isEmpty();
  }

  @Test
  void idsStayTextInFileNames() throws IOException {
    List<String> ids = List.of("../up", "-rf", "a/b", "Süd 1", "x".repeat(300), "x".repeat(301));
    Path logs = directory.resolve("logs");
    try (JournalFactory all = JournalFactory.forSimulation(logs)) {
      ids.forEach(id -> new LoneRobot(id, all.newJournal()));
    }

    assertThat(LogFiles.in(directory)).isEmpty();
    assertThat(LogFiles.in(logs))
        .extracting(file -> file.getFileName().toString())
        .contains(
            "%2E.%2Fup.000001.mcap",
            "%2Drf.000001.mcap", "a%2Fb.000001.mcap", "S%C3%BCd%201.000001.mcap");
    assertThat(LogCli.export("entries", logs))
        .extracting(row -> row.get("robot").getAsString())
        .hasSameElementsAs(ids);
  }

  @Test
  void refusesWhatIsNotALogOfThisFormat() throws IOException {
    Path text = Files.writeString(directory.resolve("notes.mcap"), "seconds,site\n");
    LogCli.log("export", text).refused("notes.mcap is not an MCAP file");
    LogCli.log("export", directory.resolve("absent.mcap")).refused("does not exist");
    LogCli.log("export", Files.createDirectory(directory.resolve("empty")))
        .refused("no .mcap files");

    LoggedRuns.run(directory, LoggedRuns.CHAIN);
    assertThat(LogCli.log("export", directory).succeeded().err()).contains("skipped", "notes.mcap");

    Path newer = LogFiles.in(directory).get(1);
    LogFiles.edit(
        newer,
        entry -> {
          if (entry.hasStart()) {
            entry.getStartBuilder().setFormat(2).setRoostVersion("9.0");
          }
        });
    LogCli.log("export", newer).refused("log format 2", "Roost 9.0");

    LogFiles.edit(LogFiles.in(directory).get(2), entry -> entry.clear());
    LogCli.log("export", LogFiles.in(directory).get(2)).refused("not a Roost log");
  }
}
