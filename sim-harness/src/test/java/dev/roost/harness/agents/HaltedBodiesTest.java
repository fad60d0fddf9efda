package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.RunResult;
import dev.roost.mission.MissionReader;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A capacity holds wherever a robot stops. */
class HaltedBodiesTest {
  private static final RobotSelection ALL = new RobotSelection(0, 1, false, Optional.empty());

  private static final String MERGE =
      """
      robots: 8
      sites:
        West: {start: 1}
        North: {start: 1}
        Hall: {target: 1}
        w: {waypoint: true, capacity: 1}
        n: {waypoint: true, capacity: 1}
        cross: {waypoint: true, capacity: 1}
      links: [[West, w, 2], [North, n, 2], [w, cross, 6], [n, cross, 6], [cross, Hall, 2]]
      """;

  private static final String LIFT =
      """
      robots: 5
      sites: {A: {start: 1}, B: {target: 1}}
      links: [{from: A, to: B, travel_time: 20, capacity: 1}]
      """;

  private static final String STATION =
      """
      robots: 5
      sites: {A: {start: 1}, gate: {waypoint: true}, station: {waypoint: true, capacity: 1}, B: {target: 1}}
      links: [[A, gate, 3], [gate, station, 4], [station, B, 8]]
      """;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theWholeFleetLosesPowerInMidTraffic(long seed) {
    Fault cut = new Fault.Restart(ALL, true, false);

    ScriptedRun.of(MERGE, seed, new Episode(9 + 1.2 * seed, 10, cut))
        .assertSettlesWithinCapacity(300);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anAgentRestartsWhileItsRobotRidesALift(long seed) {
    ScriptedRun run = ScriptedRun.of(LIFT, seed);
    VirtualRobot rider = run.firstToSetOut("A", "B");
    run.runFor(5);
    Runnable goOn = rider.body().drive().stall();
    rider.crash(true);
    run.runFor(2);
    rider.start();
    run.runFor(40);
    goOn.run();

    run.assertSettlesWithinCapacity(400);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aVehicleIsHeldUpOnALaneBeyondItsTimeOut(long seed) {
    ScriptedRun run = ScriptedRun.of(LIFT, seed);
    VirtualRobot held = run.firstToSetOut("A", "B");
    run.runFor(10);
    Runnable goOn = held.body().drive().stall();
    run.runFor(200);
    goOn.run();

    run.assertSettlesWithinCapacity(600);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aVehicleDrivesOnIntoAReleasedPlaceAfterItsLinkIsLost(long seed) {
    ScriptedRun run = ScriptedRun.of(STATION, seed);
    VirtualRobot lost = run.firstToSetOut("A", "gate");
    run.runFor(2.5);
    Runnable mend = lost.loseVehicle();
    run.runFor(60);
    assertThat(lost.body().site()).isNotEqualTo("A");
    mend.run();

    run.assertSettlesWithinCapacity(300);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRobotThatIsToldToLeaveIsStillLoading(long seed) {
    ScriptedRun run = ScriptedRun.of(STATION, seed);
    Runnable loaded = run.firstToSetOut("station", "B").body().drive().stall();
    run.runFor(30);
    loaded.run();

    run.assertSettlesWithinCapacity(200);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRevisionChangesTheMapUnderARobotOnALane(long seed) {
    ScriptedRun run = ScriptedRun.of(MERGE, seed);
    run.firstToSetOut("w", "cross");
    run.runFor(2);
    String reordered =
        """
        sites:
          cross: {waypoint: true, capacity: 1}
          Hall: {target: 1}
          n: {waypoint: true, capacity: 1}
          w: {waypoint: true, capacity: 1}
          North: {start: 1}
          West: {start: 1}
        links: [[West, w, 2], [North, n, 2], [w, n, 3], [n, cross, 6], [cross, Hall, 2]]
        """;
    run.swarm.operator().deploy(MissionReader.parse("robots: 8\n" + reordered, "test", text -> {}));

    run.assertSettlesWithinCapacity(300);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aBlankRobotThatStartsFirstMakesNobodyForgetADeadOne(long seed) {
    ScriptedRun run = ScriptedRun.of(LIFT, seed);
    VirtualRobot dead = run.firstToSetOut("A", "B");
    run.runFor(5);
    var fleet = run.swarm.running();
    fleet.forEach(robot -> robot.crash(true));
    run.swarm.addRobot("B", false).start();
    run.runFor(60);
    fleet.stream().filter(robot -> !robot.equals(dead)).forEach(VirtualRobot::start);

    RunResult result = run.runFor(120);
    assertThat(result.floor().orElseThrow().overCapacity()).isZero();
    dead.start();
    run.assertSettlesWithinCapacity(500);
  }
}
