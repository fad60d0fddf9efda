package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FloorOrdersTest {
  private static final String TRIANGLE =
      """
      robots: 6
      sites: {A: {start: 1, target: 1}, B: {}, C: {}, w: {waypoint: true}}
      links: [[A, w, 20], [w, B, 20], [A, C, 30], [C, B, 30]]
      """;

  private static Episode target(double at, double a, double b, double c) {
    return new Episode(at, 0, new Fault.Retarget(List.of(a, b, c, 0.0)));
  }

  @Test
  void robotsGoRoundAClosedLaneAndUseItOnceItIsOpen() {
    ScriptedRun run =
        ScriptedRun.of(
            TRIANGLE,
            1,
            new Episode(1, 100, new Fault.Close(List.of("w", "B"))),
            target(2, 0, 1, 0),
            target(110, 1, 0, 0));

    assertThat(run.until(100).finalCounts()).containsExactly(0, 6, 0, 0);
    assertThat(run.movesSince(0)).containsOnly("AC", "CB");
    assertThat(run.until(200).settledAtSeconds()).isPresent();
    assertThat(run.movesSince(100)).containsOnly("Bw", "wA");
  }

  @Test
  void robotsLeaveAClosedSiteAndComeBack() {
    ScriptedRun run =
        ScriptedRun.of(
            TRIANGLE, 1, target(1, 2, 0, 1), new Episode(60, 100, new Fault.Close(List.of("A"))));

    assertThat(run.until(150).finalCounts()).containsExactly(0, 0, 6, 0);
    assertThat(run.until(250).finalCounts()).containsExactly(4, 0, 2, 0);
  }

  @Test
  void aRecallOutlivesARestart() {
    ScriptedRun run =
        ScriptedRun.of(
            TRIANGLE,
            1,
            new Episode(1, 150, new Fault.Recall(RobotSelection.any(1), "B")),
            new Episode(
                30, 5, new Fault.Restart(new RobotSelection(0, 1, false, Optional.empty()))),
            new Episode(30, 5, new Fault.BrokerRestart()));

    assertThat(run.until(140).trouble().outOfService()).isEqualTo(1);
    assertThat(run.movesSince(0)).containsExactly("Aw", "wB", "wB");
    assertThat(run.until(220).finalCounts()).containsExactly(6, 0, 0, 0);
  }

  @Test
  void aScriptThatKeepsChangingTheTargetTurnsNoRobotRound() {
    Episode[] flips =
        IntStream.range(0, 20)
            .mapToObj(k -> target(1 + 10 * k, k % 2, 1 - k % 2, 0))
            .toArray(Episode[]::new);
    ScriptedRun run = ScriptedRun.of(TRIANGLE, 1, flips);
    run.until(300);

    for (int robot = 1; robot <= 6; robot++) {
      String id = "r" + robot;
      assertThat(
              run.departures.stream()
                  .filter(move -> move.robot().equals(id))
                  .map(ScriptedRun.Departure::to)
                  .collect(Collectors.joining()))
          .matches("(wBwA)+");
    }
  }
}
