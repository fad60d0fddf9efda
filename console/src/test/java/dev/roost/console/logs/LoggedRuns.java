package dev.roost.console.logs;

import dev.roost.adapter.log.JournalFactory;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Simulated swarms that leave logs. */
final class LoggedRuns {
  /** Nine moves at the least: six robots leave A, and three of them pass through B. */
  static final String CHAIN =
      """
      name: trial
      robots: 9
      sites: {A: {target: 1, start: 1}, B: {target: 1}, C: {target: 1}}
      links: [[A, B], [B, C]]
      travel_time: 1
      """;

  private LoggedRuns() {}

  static Mission mission(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  static RunResult run(Path logs, String mission) {
    return run(logs, mission(mission), Scenario.NONE, LinkSettings.DEFAULT, RunObserver.NONE);
  }

  static RunResult run(
      Path directory, Mission mission, Scenario faults, LinkSettings link, RunObserver observer) {
    try (JournalFactory logs = JournalFactory.forSimulation(directory)) {
      return new AgentsModel(mission, link, faults, robot -> logs.newJournal())
          .run(new RunSettings(/* seed= */ 7, /* durationSeconds= */ 120), observer);
    }
  }

  static Scenario faults(Path directory, Mission mission, String... faults) throws IOException {
    String text = "faults: [" + String.join(", ", faults) + "]";
    return ScenarioReader.read(Files.writeString(directory.resolve("faults.yaml"), text), mission);
  }
}
