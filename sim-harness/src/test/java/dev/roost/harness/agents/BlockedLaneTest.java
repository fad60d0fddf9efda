package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.RunResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockedLaneTest {
  private static final String PAIR =
      "sites: {A: {start: 1}, B: {target: 1}}\nlinks: [[A, B]]\ntravel_time: 5\n";
  private static final String TRIANGLE =
      "sites: {A: {start: 1}, B: {target: 1}, C: {}}\nlinks: [[A, B], [A, C], [C, B]]\ntravel_time: 5\n";
  private static final Fault BLOCK = new Fault.Block("B", "A");

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 30})
  void robotsGoRoundAndStayInService(int robots) {
    for (long seed = 1; seed <= 5; seed++) {
      RunResult result =
          ScriptedRun.of(TRIANGLE + "robots: " + robots, seed, new Episode(0, 600, BLOCK))
              .until(60);

      assertThat(result.settledAtSeconds()).isPresent();
      assertThat(result.finalCounts()).containsExactly(0, robots, 0);
      assertThat(result.trouble().alerts()).noneMatch(alert -> alert.startsWith("drive_fault"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void withNoWayRoundTheyWaitAndTryNowAndThen(int robots) {
    ScriptedRun run = ScriptedRun.of(PAIR + "robots: " + robots, 1, new Episode(0, 600, BLOCK));

    RunResult blocked = run.until(599);
    assertThat(blocked.trouble().alerts())
        .singleElement()
        .asString()
        .contains("lane_blocked", "A - B");
    assertThat(run.movesSince(60)).hasSizeBetween(4, 30);
    assertThat(run.until(750).finalCounts()).containsExactly(0, robots);
  }

  @Test
  void theLaneIsUsedAgainOnceItIsClear() {
    ScriptedRun run =
        ScriptedRun.of(
            TRIANGLE + "robots: 6",
            1,
            new Episode(0, 60, BLOCK),
            new Episode(100, 0, new Fault.Retarget(List.of(1.0, 0.0, 0.0))));

    assertThat(run.until(140).settledAtSeconds()).isPresent();
    assertThat(run.movesSince(100)).hasSize(6).containsOnly("BA");
  }

  @ParameterizedTest
  @CsvSource({"1, true", "1, false", "3, true", "3, false"})
  void robotsThatReallyAreBrokenAreBenched(int broken, boolean wayRound) {
    for (long seed = 1; seed <= 10; seed++) {
      Fault fault = new Fault.BadDrive(RobotSelection.any(broken), false);
      ScriptedRun run =
          ScriptedRun.of(
              (wayRound ? TRIANGLE : PAIR) + "robots: 8", seed, new Episode(0, 9000, fault));
      int mostBenched =
          IntStream.range(0, 600)
              .map(second -> run.until(second).trouble().outOfService())
              .max()
              .orElseThrow();

      assertThat(mostBenched).as("seed %d", seed).isEqualTo(broken);
      assertThat(run.swarm.truth().count(1)).isGreaterThanOrEqualTo(8 - broken);
    }
  }

  @Test
  void aSwarmWithNoRobotLeftHasNotSettled() {
    Fault crash = new Fault.Crash(ScriptedRun.allAt("A"), false);
    RunResult result =
        ScriptedRun.of(
                ScriptedRun.CHAIN_AT_REST.replace("start: 10", "start: 1e9") + "robots: 3",
                1,
                new Episode(0, 0, crash))
            .until(60);

    assertThat(result.finalCounts()).containsOnly(0);
    assertThat(result.settledAtSeconds()).isEmpty();
    assertThat(result.trouble().lost()).isEqualTo(3);
  }
}
