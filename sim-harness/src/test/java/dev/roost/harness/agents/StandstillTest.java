package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario.Episode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A swarm stands still only for a good reason, and then gives it. */
class StandstillTest {
  private static final String CORRIDOR =
      """
      robots: 7
      sites: {A: {start: 1}, B: {target: 1}}
      links: [{from: A, to: B, travel_time: 8, capacity: 1}]
      """;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aMajorityIsEnoughAfterARestingFleetWasSwitchedOff(long seed) {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, seed);
    run.assertSettlesWithinCapacity(90);
    List<VirtualRobot> fleet = run.swarm.running();
    fleet.forEach(robot -> robot.crash(true));
    run.runFor(20);
    fleet.stream().skip(1).forEach(VirtualRobot::start);
    run.swarm.operator().retarget(new double[] {1, 0});

    run.assertSettlesWithinCapacity(300);
    assertThat(run.swarm.result().finalCounts()).containsExactly(6, 0);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aCorridorIsFreeOnceARobotThatWasTowedOffAndLeftOnIsReleased(long seed) {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, seed);
    VirtualRobot broken = run.firstToSetOut("A", "B");
    run.runFor(4);
    broken.body().drive().breakDown("a wheel is off");
    run.runFor(30);
    assertThat(run.departures).hasSize(1);

    broken.takeOffTheFloor();
    run.swarm.operator().releaseGone(broken.id());
    run.assertSettlesWithinCapacity(200);
    assertThat(broken.isRunning()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRobotThatDiedInTheQueueIsNotGrantedTheDoorAfterABrokerRestart(long seed) {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, seed, new Episode(12, 5, new Fault.BrokerRestart()));
    run.until(12.5);
    run.swarm.running().stream()
        .filter(robot -> run.departures.stream().noneMatch(m -> m.robot().equals(robot.name())))
        .findFirst()
        .orElseThrow()
        .crash(true);

    run.assertSettlesWithinCapacity(300);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void robotsThatHaveLostTheMajorityNameThoseThatTheyAwait(long seed) {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, seed);
    run.until(5);
    List<VirtualRobot> lost = run.swarm.running().subList((int) seed, (int) seed + 4);
    lost.forEach(robot -> robot.crash(true));

    assertThat(run.until(100).trouble().alerts())
        .anyMatch(
            alert ->
                alert.startsWith("room_unknown")
                    && lost.stream().anyMatch(robot -> alert.contains(robot.id())));
    lost.forEach(VirtualRobot::start);
    run.assertSettlesWithinCapacity(300);
  }
}
