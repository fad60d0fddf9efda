package dev.roost.console.stress;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.roost.console.operate.RoostCli;
import dev.roost.core.Journal;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.stress.RandomFaults;
import dev.roost.harness.stress.Stress;
import dev.roost.harness.stress.Trial;
import dev.roost.mission.MissionReader;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureReportTest {
  /** Most of the ledger's voters crash for good, so the others wait for ever. */
  private static final Trial FAILING =
      new Trial(
          77,
          MissionReader.parse(
              """
              robots: 6
              sites: {A: {start: 1}, B: {target: 1}}
              links: [{from: A, to: B, travel_time: 10, capacity: 1}]
              """,
              "test",
              warning -> {}),
          FleetOptions.todays(true, true),
          new LinkSettings(0.3, 0.1),
          new Scenario(
              List.of(new Scenario.Episode(0.1, 0, new Fault.Crash(RobotSelection.any(4), true)))),
          RandomFaults.Theme.BODIES);

  @TempDir private Path folder;

  @Test
  void whatAFailurePrintsRepeatsItWithLogs() {
    String violation = Stress.run(FAILING).orElseThrow();
    List<String> lines = new FailureReport(FAILING, violation).withFiles();
    String pasted =
        String.join("\n", lines.stream().dropWhile(line -> !line.startsWith("cat ")).toList());
    // The shell writes the files, and tells what it would have given Roost.
    String script =
        "cd \"$0\"; roost() { echo \"$1\"; echo \"$0/$2\"; echo \"$3=$0/$4\"; }\n" + pasted;
    Stream<String> command = ChildProcess.run("sh", "-c", script, folder).lines();
    Path out = folder.resolve("run");

    String error = RoostCli.fail(Stream.concat(command, Stream.of("--out", out)).toArray());

    assertThat(violation).contains("deadlock:");
    assertThat(error).contains("the stress run failed " + violation);
    assertThat(RoostCli.succeed("log", "replay", out).out()).contains("Replayed 6 robots");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void simulateMakesTheSameRunOfADrawnTrial(long seed) {
    Trial trial = Trial.draw(seed);
    RunResult stressed =
        Stress.run(trial, robot -> Journal.NONE, RunObserver.NONE).swarm().result();

    JsonObject simulated = RoostCli.succeed(commandOf(trial, "--json")).json();

    JsonObject run = simulated.getAsJsonArray("runs").get(0).getAsJsonObject();
    assertThat(run.get("seed").getAsLong()).isEqualTo(seed);
    assertThat(run.get("moves").getAsLong()).isEqualTo(stressed.moves());
    assertThat(run.get("ended_at").getAsDouble()).isEqualTo(stressed.endSeconds());
    assertThat(run.get("deliveries_per_robot_second").getAsDouble())
        .isEqualTo(stressed.traffic().orElseThrow().deliveriesPerRobotSecond());
  }

  @Test
  void anOptionThatTheScenarioFixesIsRefused() {
    assertThat(RoostCli.refuse(commandOf(FAILING, "--seed=2"))).contains("drop --seed");
  }

  private Object[] commandOf(Trial trial, String option) {
    List<String> lines = new FailureReport(trial, "for a reason").writingFilesTo(folder);
    return (lines.get(lines.size() - 1).replace("  Or with: roost ", "") + " " + option).split(" ");
  }
}
