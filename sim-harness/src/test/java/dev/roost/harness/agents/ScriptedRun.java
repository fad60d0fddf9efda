package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.Output;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.Excess;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.MissionReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One simulated run of a mission and a scenario, both written as a user would write them. */
final class ScriptedRun implements SwarmProbe {
  /** The paper's chain, on its target from the start. */
  static final String CHAIN_AT_REST =
      """
      sites:
        A: {start: 10, target: 10}
        B: {start: 20, target: 20}
        C: {start: 25, target: 25}
        D: {start: 40, target: 40}
        E: {start: 5, target: 5}
      links: [[A, B], [B, C], [C, D], [D, E]]
      travel_time: 5
      """;

  private static final double LONGEST_WAIT_SECONDS = 120;

  record Departure(
      double seconds, String robot, String from, String to, String goal, boolean onward) {}

  final List<Departure> departures = new ArrayList<>();
  final List<String> excesses = new ArrayList<>();
  final VirtualSwarm swarm;

  ScriptedRun(AgentsModel model, long seed) {
    swarm = model.swarm(new RunSettings(seed, 1e6), RunObserver.NONE, this);
    swarm.formAndRelease();
  }

  static ScriptedRun of(String mission, long seed, Episode... episodes) {
    return new ScriptedRun(model(mission, episodes), seed);
  }

  static AgentsModel model(String mission, Episode... episodes) {
    return new AgentsModel(
        MissionReader.parse(mission, "test", warning -> {}),
        LinkSettings.DEFAULT,
        new Scenario(List.of(episodes)));
  }

  static RobotSelection allAt(String site) {
    return new RobotSelection(0, 1, false, Optional.of(site));
  }

  RunResult until(double seconds) {
    while (swarm.seconds() < seconds) {
      swarm.advance(seconds + 1);
    }
    return swarm.result();
  }

  RunResult runFor(double seconds) {
    return until(swarm.seconds() + seconds);
  }

  /** Runs until a robot has set out on this edge. */
  VirtualRobot firstToSetOut(String from, String to) {
    while (swarm.seconds() < LONGEST_WAIT_SECONDS) {
      for (Departure move : departures) {
        if (move.from.equals(from) && move.to.equals(to)) {
          return swarm.running().stream()
              .filter(robot -> robot.name().equals(move.robot))
              .findAny()
              .orElseThrow();
        }
      }
      swarm.advance(LONGEST_WAIT_SECONDS);
    }
    throw new AssertionError("nobody sets out from " + from + " to " + to);
  }

  void assertSettlesWithinCapacity(double bySeconds) {
    RunResult result = until(bySeconds);
    assertThat(excesses).isEmpty();
    assertThat(result.settledAtSeconds()).as("%s", result).isPresent();
  }

  @Override
  public void exceeded(double seconds, Excess excess) {
    excesses.add("at %.1f s, %s".formatted(swarm.seconds(), excess.describe()));
  }

  /** Each move since this time, as in "AB". */
  List<String> movesSince(double seconds) {
    return departures.stream()
        .filter(move -> move.seconds >= seconds)
        .map(move -> move.from + move.to)
        .toList();
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    departures.add(
        new Departure(
            swarm.seconds(),
            robot,
            site,
            go.move().to().name(),
            go.goal(),
            go.decision().getOnward()));
  }
}
