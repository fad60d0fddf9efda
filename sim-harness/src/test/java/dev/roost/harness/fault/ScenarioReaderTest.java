package dev.roost.harness.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.batch.ModelMissions;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
  private static final Mission MISSION = ModelMissions.paper(0).robots(40).build();

  @TempDir Path directory;

  @Test
  void everyFaultIsReadAndSurvived() throws IOException {
    Scenario scenario =
        read(
            """
            format: 1
            faults:
              - {at: 1, type: crash, robots: 25%, power_cut: true}
              - {at: 2, for: 3, type: restart, robots: 1, counters: true}
              - {at: 3, type: join, robots: 10, site: S0}
              - {at: 4, for: 20, type: freeze, robots: 2, site: S3}
              - {at: 5, for: 2, type: broker_restart}
              - {at: 9, for: 1 min, type: noise, loss: 20%, duplicates: 0.1, delay: 0.1, jitter: 1}
              - {at: 10, for: 15, type: split, robots: 50%, direction: in}
              - {at: 11, for: 20, type: cut, robots: 3}
              - {at: 12, for: 20, type: drift, robots: all, speed: 1.05}
              - {at: 13, for: 5, type: drive_fails, robots: 5}
              - {at: 13, for: 5, type: drive_hangs, robots: 5}
              - {at: 13, for: 5, type: stall, robots: 5}
              - {at: 13, for: 5, type: vehicle_offline, robots: 5}
              - {at: 13, for: 5, type: slow_disk, robots: 5, delay: 500ms}
              - {at: 13, for: 5, type: disk_fails, robots: 5}
              - {at: 13, for: 5, type: restart, robots: 5, power_cut: true, wipe: true}
              - {at: 14, type: retarget, target: {S0: 1, S4: 3}}
            """);
    assertThat(scenario.episodes())
        .extracting(Scenario.Episode::describe)
        .containsExactly(
            "power cut of 25% of the robots",
            "restart of 1 counter, down for 3 s",
            "10 new robots at S0",
            "2 robots at S3 frozen for 20 s",
            "broker down for 2 s",
            "noise (20% lost, 10% doubled, 0.1 to 1.1 s later) for 60 s",
            "50% of the robots split off (hearing nothing) for 15 s",
            "3 robots cut from the broker for 20 s",
            "clocks of 100% of the robots at 1.05 times speed for 20 s",
            "moves of 5 robots fail for 5 s",
            "moves of 5 robots never finish for 5 s",
            "5 robots stalled for 5 s",
            "vehicles of 5 robots offline for 5 s",
            "disks of 5 robots slower by 0.5 s for 5 s",
            "disks of 5 robots fail for 5 s",
            "restart of 5 robots with blank disks, without power for 5 s",
            "new target");

    RunResult result =
        new AgentsModel(MISSION, LinkSettings.DEFAULT, scenario)
            .run(new RunSettings(1, 900), RunObserver.NONE);
    assertThat(result.finalCounts()).containsExactly(10, 0, 0, 0, 30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {at: 1, type: crsh, robots: 1}               | did you mean 'crash'
          {at: 1, type: freeze, robots: 1}             | 'for' is missing
          {at: 1, type: crash, robots: 1, site: Z}     | unknown site 'Z'
          {at: 1, type: crash, robots: 150%}           | from 0% to 100%
          {at: 1, for: 1, type: slow_disk, robots: 1}  | 'delay' is missing
          {at: -1, type: crash, robots: 1}             | negative
          {at: 1, type: retarget, target: {S0: 0}}     | no site has a target
          """)
  void aMistakeNamesItsLineAndCause(String episode, String cause) {
    assertThatThrownBy(() -> read("faults:\n  - " + episode))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("faults.yaml:2", cause);
  }

  private Scenario read(String text) throws IOException {
    return ScenarioReader.read(Files.writeString(directory.resolve("faults.yaml"), text), MISSION);
  }
}
