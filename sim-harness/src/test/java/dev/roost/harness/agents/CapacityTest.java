package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.RunResult;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityTest {
  private static final String DOOR =
      """
      robots: 20
      sites: {A: {start: 1}, B: {target: 1}, a: {waypoint: true}, b: {waypoint: true}}
      links: [[A, a, 5], {from: a, to: b, travel_time: 4, capacity: 1}, [b, B, 5]]
      """;

  private static RobotSelection some(double part) {
    return new RobotSelection(0, part, false, Optional.empty());
  }

  private static void assertSettledWithinCapacity(RunResult result) {
    assertThat(result.floor().orElseThrow().overCapacity()).isZero();
    assertThat(result.settledAtSeconds()).as("%s", result).isPresent();
  }

  /** By the robots' own decisions, and so apart from the harness's count of excesses. */
  private static void assertOneAtATime(ScriptedRun run, String from, double seconds) {
    double[] times =
        run.departures.stream()
            .filter(move -> move.from().equals(from))
            .mapToDouble(ScriptedRun.Departure::seconds)
            .toArray();
    assertThat(IntStream.range(1, times.length))
        .isNotEmpty()
        .allMatch(k -> times[k] - times[k - 1] >= seconds);
  }

  @Test
  void aDoorLetsOneThroughAtATimeAndIsKeptBusy() {
    ScriptedRun run = ScriptedRun.of(DOOR, 1);
    RunResult result = run.until(120);

    assertSettledWithinCapacity(result);
    assertOneAtATime(run, "a", 4);
    assertThat(result.settledAtSeconds().orElseThrow()).isLessThan(1.1 * (5 + 20 * 4 + 5));
  }

  static Stream<Fault> faults() {
    return Stream.of(
        new Fault.BrokerRestart(),
        new Fault.Noise(0.3, 0.2, 0.3, 1),
        new Fault.Freeze(some(0.4)),
        new Fault.Freeze(some(1)),
        new Fault.Split(some(0.5), Fault.Direction.BOTH),
        new Fault.Split(some(0.3), Fault.Direction.OUT),
        new Fault.Cut(some(0.7), Fault.Direction.IN));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theDoorHoldsThroughAFaultThatOutlastsMissingAfter(Fault fault) {
    ScriptedRun run = ScriptedRun.of(DOOR, 2, new Episode(21, 70, fault));

    assertSettledWithinCapacity(run.until(300));
    assertOneAtATime(run, "a", 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.7, 1})
  void theDoorHoldsWhileRobotsRestartOneAfterAnother(double part) {
    ScriptedRun run =
        ScriptedRun.of(
            DOOR,
            3,
            new Episode(20, 60, new Fault.Restart(RobotSelection.any(2))),
            new Episode(20, 5, new Fault.Restart(some(part))));

    assertSettledWithinCapacity(run.until(300));
  }

  @Test
  void afterEveryRobotHasRestartedAllWaitForAMajorityAndNameThoseMissing() {
    ScriptedRun run =
        ScriptedRun.of(
            DOOR,
            3,
            new Episode(20, 100, new Fault.Restart(RobotSelection.any(11), true, false)),
            new Episode(20, 5, new Fault.Restart(some(1), true, false)));

    assertThat(run.until(119).trouble().alerts())
        .anyMatch(alert -> alert.matches("room_unknown: .* until they hear from r\\d+, .*"));
    assertThat(run.departures).noneMatch(move -> move.to().equals("b") && move.seconds() > 20);
    assertSettledWithinCapacity(run.until(300));
  }

  @Test
  void trafficSpreadsOverDoorsByWhatEachLetsThrough() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 45
            sites: {A: {start: 1}, B: {target: 1}, d1: {waypoint: true, capacity: 1}, d2: {waypoint: true, capacity: 1}}
            links: [[A, d1, 4], [d1, B, 5], [A, d2, 8], [d2, B, 5]]
            """,
            1);
    RunResult result = run.until(200);

    assertSettledWithinCapacity(result);
    assertThat(Collections.frequency(run.movesSince(0), "Ad2")).isBetween(14, 16);
    // A robot takes a door for its way there, and for 1.25 s more until it is clear of it.
    double perSecond = 1 / 5.25 + 1 / 9.25;
    assertThat(result.settledAtSeconds().orElseThrow()).isLessThan(1.15 * 45 / perSecond);
  }

  @Test
  void aLiftTakesOneRobotForAllItsLanes() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 6
            sites: {A: {start: 1}, B: {start: 1}, C: {target: 1}, D: {target: 1}}
            links: [[A, C, 3], [B, D, 3]]
            shared_capacity: {lift: {capacity: 1, links: [[A, C], [B, D]]}}
            """,
            1);

    assertSettledWithinCapacity(run.until(60));
    assertThat(run.swarm.result().settledAtSeconds().orElseThrow()).isGreaterThan(6 * 3);
  }

  @Test
  void robotsInACorridorSwapGoalsWhereTheyCannotPass() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 3
            law: {type: settle, cost: moves}
            sites: {A: {start: 2, capacity: 2}, B: {start: 1, target: 1, capacity: 1}, C: {target: 1, capacity: 1}, D: {target: 1, capacity: 1}}
            links: [[A, B, 2], [B, C, 2], [C, D, 2]]
            """,
            1);
    RunResult result = run.until(60);

    assertSettledWithinCapacity(result);
    assertThat(result.moves()).isEqualTo(5);
  }

  @Test
  void aRecalledRobotGetsPastThoseAtRestAndTheyComeBack() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 2
            sites: {A: {start: 1, target: 1, capacity: 1}, B: {start: 1, target: 1, capacity: 1}, bay: {waypoint: true, capacity: 1}, Dock: {capacity: 1}}
            links: [[A, B, 2], [B, bay, 2], [B, Dock, 2]]
            """,
            1,
            new Episode(5, 60, new Fault.Recall(ScriptedRun.allAt("A"), "Dock")));

    assertThat(run.until(60).trouble().outOfService()).isEqualTo(1);
    assertThat(run.movesSince(0)).containsSubsequence("Bbay", "AB", "BDock", "bayB");
    assertSettledWithinCapacity(run.until(120));
  }

  @Test
  void aRobotStepsAsideOnlyWhereItCanGet() {
    // From the hub the nearest room is at C, but the robot in the lift bars the way there.
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 2
            sites: {lift: {start: 1}, hub: {start: 1, target: 1, capacity: 1}, C: {target: 1}, bay: {}}
            links: [[lift, hub, 1], [hub, C, 1], [hub, bay, 5]]
            shared_capacity: {shaft: {capacity: 1, sites: [lift], links: [[hub, C]]}}
            """,
            1,
            new Episode(0, 0, new Fault.Join(1, Optional.of("C"))));

    assertSettledWithinCapacity(run.until(120));
  }

  @Test
  void aRobotThatDiesInTheDoorKeepsItUntilItIsCarriedOff() {
    String mission =
        """
        robots: 5
        sites: {A: {start: 1}, door: {capacity: 1}, B: {target: 1}}
        links: [[A, door, 10], [door, B, 1]]
        """;
    // The first robot is then on its way in, and each counts at its goal.
    ScriptedRun run = ScriptedRun.of(mission, 1);
    run.until(8);
    VirtualRobot first =
        run.swarm.running().stream()
            .filter(robot -> robot.name().equals(run.departures.get(0).robot()))
            .findAny()
            .orElseThrow();
    first.crash(true);

    assertThat(run.until(200).trouble().alerts())
        .anyMatch(
            alert ->
                alert.startsWith(
                    "stuck: it has waited long for room at door, which is taken by " + first.id()));
    assertThat(run.departures).hasSize(1);

    first.takeOffTheFloor();
    run.swarm.operator().releaseGone(first.id());
    assertSettledWithinCapacity(run.until(300));
  }

  @Test
  void aRobotThatBreaksDownInTheDoorKeepsItUntilItsDriveIsReady() {
    ScriptedRun run = ScriptedRun.of(DOOR, 1);
    run.until(8);
    String first =
        run.departures.stream()
            .filter(move -> move.to().equals("b"))
            .findFirst()
            .orElseThrow()
            .robot();
    VirtualRobot robot =
        run.swarm.running().stream()
            .filter(each -> each.name().equals(first))
            .findAny()
            .orElseThrow();
    robot.body().drive().halt();
    Runnable mend = robot.loseVehicle();

    run.until(60);
    assertThat(run.movesSince(8)).doesNotContain("ab");

    mend.run();
    assertSettledWithinCapacity(run.until(200));
  }

  @Test
  void robotsBeyondTheRoomWaitWithAnAlert() {
    ScriptedRun run =
        ScriptedRun.of(
            """
            robots: 3
            sites: {A: {start: 1}, B: {target: 1, capacity: 4}}
            links: [[A, B, 2]]
            """,
            1,
            new Episode(20, 0, new Fault.Join(3, Optional.of("A"))));
    RunResult result = run.until(80);

    assertThat(result.finalCounts()).containsExactly(2, 4);
    assertThat(result.moves()).isEqualTo(4);
    assertThat(result.trouble().alerts()).singleElement().asString().startsWith("no_room");
  }
}
