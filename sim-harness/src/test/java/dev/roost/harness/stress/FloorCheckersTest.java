package dev.roost.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.document.Documents;
import dev.roost.drive.Move;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.SwarmProbe;
import dev.roost.harness.agents.SwarmProbe.Start;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.run.Excess;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Claim;
import dev.roost.proto.Decision;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Plants a fault for each checker of bodies. Release 0.2 has two of them by itself. */
class FloorCheckersTest {
  private static final Mission CORRIDOR =
      MissionReader.parse(
          """
          robots: 7
          sites: {A: {start: 1}, B: {target: 1}}
          links: [{from: A, to: B, travel_time: 8, capacity: 1}]
          """,
          "test",
          warning -> {});

  private static Trial ofSecondRelease(long seed, String faults) {
    String text = "{stress: {seed: %d, theme: bodies, releases: {0.2: 1}}, faults: [%s]}";
    return TrialScenario.read(Documents.parse(text.formatted(seed, faults), "test"), CORRIDOR);
  }

  private static String run(Trial trial, Checker checker) {
    return Stress.run(trial.model(), trial.seed(), List.of(checker)).orElse("clean");
  }

  private static <C extends Checker> C released(C checker) {
    VirtualSwarm idle =
        ofSecondRelease(1, "")
            .model()
            .swarm(new RunSettings(1, 1), RunObserver.NONE, SwarmProbe.NONE);
    checker.released(idle);
    return checker;
  }

  @Test
  void aHaltedBodyIsExcusedOnlyBesideTheSecondRelease() {
    Trial trial = ofSecondRelease(1, "{at: 5, for: 200, type: stall, robots: all}");

    assertThat(run(trial, new CapacityChecker(trial.fleet(), new Strangers()))).isEqualTo("clean");
    assertThat(run(trial, new CapacityChecker(FleetOptions.DEFAULT, new Strangers())))
        .contains("capacity:");
  }

  @Test
  void aBlankRobotIsExcusedOnlyUntilItSetsOutKnowingTheOthers() {
    Strangers strangers = released(new Strangers());
    Checker checker = new CapacityChecker(FleetOptions.DEFAULT, strangers);
    Move move = new Move(1, CORRIDOR.sites().get(0), CORRIDOR.sites().get(1), 8);
    Output.Go go = new Output.Go(move, Decision.getDefaultInstance(), List.of(move));
    List<Excess.Taker> both =
        List.of(new Excess.Taker("r1", false, false), new Excess.Taker("r2", false, false));
    Excess excess = new Excess("r1", "A - B", 1, both);
    strangers.started(1, "r1", Start.FORGETFUL);
    strangers.decided(2, "r1", "A", go);
    assertThatCode(() -> checker.exceeded(2, excess)).doesNotThrowAnyException();

    Envelope claim = Envelope.newBuilder().setClaim(Claim.getDefaultInstance()).build();
    strangers.delivered(3, "r1", new Input.Received(Topic.claim("A", "r2"), claim));
    strangers.decided(4, "r1", "A", go);
    assertThatThrownBy(() -> checker.exceeded(4, excess)).hasMessageContaining("capacity:");
  }

  @Test
  void catchesTheSecondReleaseWaitingForOneRobot() {
    Trial trial =
        ofSecondRelease(
            1,
            "{at: 5, for: 200, type: restart, robots: 1}, {at: 5, for: 5, type: restart, robots: all}");

    assertThat(run(trial, new MajorityChecker(trial))).contains("majority:");
  }

  @Test
  void catchesTheSecondReleaseGrantingTheDoorToADeadRobot() {
    String faults =
        "{at: 10, for: 60, type: restart, robots: 2}, {at: 12, for: 25, type: broker_restart}";

    assertThat(LongStream.rangeClosed(9, 14).mapToObj(seed -> ofSecondRelease(seed, faults)))
        .anyMatch(trial -> run(trial, new GrantChecker(trial.scenario())).contains("grants:"));
  }

  @Test
  void catchesARobotThatWaitsWithoutAWord() {
    Presence waiting = Presence.newBuilder().setOrigin("A").setSite("B").build();

    assertThatCode(() -> announce(waiting.toBuilder().setWaitsFor("A - B").build()))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> announce(waiting)).hasMessageContaining("waiting: r1 has stood at A");
  }

  private static void announce(Presence presence) {
    Checker checker = released(new WaitingChecker());
    for (int seconds = 0; seconds < 120; seconds++) {
      checker.published(seconds, Topic.presence("B", "r1"), Wire.wrap(presence));
    }
  }
}
