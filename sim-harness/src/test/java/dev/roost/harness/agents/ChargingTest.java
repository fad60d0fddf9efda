package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.RunResult;
import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ChargingTest {
  /** Physics allows each robot to work for 600 s in 750, and the chargers serve 15 such robots. */
  private static final String FLOOR =
      """
      robots: 12
      battery: {run_time: 10min, charge_time: 150s}
      sites: {A: {start: 1, target: 1}, B: {start: 2, target: 2}, Dock: {chargers: 3}, Far: {}}
      links: [[A, B, 4], [A, Dock, 5], [B, Dock, 5], [B, Far, 15]]
      """;

  private static final RobotSelection ALL = new RobotSelection(0, 1, false, Optional.empty());

  @Test
  void aFleetThatStartsFullWorksMostOfTheTimeAndChargesSeldom() {
    RunResult result = ScriptedRun.of(FLOOR, 1).until(3000);
    RunResult.Floor floor = result.floor().orElseThrow();

    assertThat(floor.stranded()).isZero();
    assertThat(floor.overCapacity()).isZero();
    assertThat(floor.workingShare()).isBetween(0.72, 0.86);
    assertThat(floor.mostCharges()).isBetween(4, 6);
    assertThat(result.trouble().alerts()).isEmpty();
  }

  @Test
  void nobodyIsStrandedWithWeakBatteriesOnALossyLink() {
    RunResult result =
        ScriptedRun.of(
                FLOOR,
                1,
                new Episode(0, 9000, new Fault.WeakBattery(ALL, 0.8)),
                new Episode(0, 9000, new Fault.Noise(0.2, 0, 0, 0)))
            .until(2000);

    assertThat(result.floor().orElseThrow().stranded()).isZero();
  }

  @Test
  void aChargerThatDoesNotChargeIsFoundOutAndAvoided() {
    ScriptedRun run =
        ScriptedRun.of(
            FLOOR.replace("Far: {}", "Far: {chargers: 4}"),
            1,
            new Episode(0, 9000, new Fault.DeadCharger("Dock")));
    RunResult result = run.until(1500);

    assertThat(result.floor().orElseThrow().stranded()).isZero();
    assertThat(result.trouble().alerts())
        .anyMatch(alert -> alert.startsWith("charger_fault: a charger at Dock"));
    assertThat(run.movesSince(0).stream().filter(move -> move.endsWith("Dock")).count())
        .isLessThan(Collections.frequency(run.movesSince(0), "BFar") / 2);
  }

  @Test
  void withTooFewChargersRobotsWaitAtThemAndSaySo() {
    ScriptedRun run = ScriptedRun.of(FLOOR.replace("chargers: 3", "chargers: 1"), 1);
    RunResult result = run.until(570);

    assertThat(result.trouble().alerts()).anyMatch(alert -> alert.startsWith("no_charger"));
    assertThat(result.floor().orElseThrow().overCapacity()).isZero();
    assertThat(
            run.swarm.running().stream()
                .filter(robot -> robot.body().site().equals("Dock"))
                .count())
        .isGreaterThan(1);
  }

  @Test
  void aRobotThatHasSteppedAsideDoesNotPushTheOtherOffItsCharger() {
    RunResult result =
        ScriptedRun.of(
                """
                robots: 2
                battery: {run_time: 8min, charge_time: 90s}
                sites:
                  Far: {target: 1, start: 1, capacity: 1}
                  Mid: {target: 1, start: 1, capacity: 1}
                  Dock: {chargers: 1, capacity: 1}
                  bay: {waypoint: true, capacity: 1}
                links: [[Far, Mid, 3], [Mid, Dock, 3], [Dock, bay, 3]]
                """,
                1)
            .until(1000);

    assertThat(result.floor().orElseThrow().stranded()).isZero();
    assertThat(result.trouble().alerts()).isEmpty();
  }

  @Test
  void aRobotThatHasRunEmptyInTheQueueTakesNoCharger() {
    RunResult result = ScriptedRun.of(FLOOR.replace("chargers: 3", "chargers: 1"), 1).until(2000);

    // One charger can keep five robots going.
    assertThat(result.floor().orElseThrow().stranded()).isBetween(7, 10);
    assertThat(result.trouble().alerts()).noneMatch(alert -> alert.startsWith("charger_fault"));
  }

  @Test
  void theOthersCoverForARobotThatCharges() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 3
            battery: {run_time: 10min, charge_time: 150s}
            sites: {Gate: {start: 1, at_least: 1}, Hall: {start: 2, target: 1}, Dock: {chargers: 1}}
            links: [[Gate, Hall, 2], [Gate, Dock, 2]]
            """,
            1);
    int uncovered = 0;
    for (int second = 1; second <= 1000; second++) {
      uncovered += run.until(second).finalCounts().get(0) == 0 ? 1 : 0;
    }

    assertThat(run.swarm.result().floor().orElseThrow().mostCharges()).isPositive();
    assertThat(uncovered).isLessThan(30);
  }
}
