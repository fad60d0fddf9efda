package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.wire.Wire;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.run.RunResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutageTest {
  private static final String SMALL_CHAIN = ScriptedRun.CHAIN_AT_REST + "robots: 20\n";
  private static final String HALF_A_CROWD_LEAVES =
      "{robots: 200, sites: {A: {start: 1, target: 1}, B: {target: 1}}, links: [[A, B, 5]]}";
  private static final RobotSelection COUNTERS = new RobotSelection(0, 1, true, Optional.empty());

  static Stream<Fault> outages() {
    return Stream.of(
        new Fault.DeadSpot("D"),
        new Fault.DeadSpot("E"),
        new Fault.Cut(RobotSelection.any(1), Fault.Direction.BOTH),
        new Fault.Cut(COUNTERS, Fault.Direction.OUT),
        new Fault.Freeze(COUNTERS),
        new Fault.Split(ScriptedRun.allAt("D"), Fault.Direction.BOTH),
        new Fault.BrokerRestart());
  }

  @ParameterizedTest
  @MethodSource("outages")
  void oneThatIsShorterThanMissingAfterCostsNoMove(Fault outage) {
    for (long seed = 1; seed <= 3; seed++) {
      assertThat(ScriptedRun.of(SMALL_CHAIN, seed, new Episode(10, 44, outage)).until(150).moves())
          .isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.Direction.class)
  void aSplitCostsNoMoveThoughEachSideElectsItsOwnCounters(Fault.Direction blocked) {
    String ring =
        """
        robots: 12
        sites:
          A: {start: 3, target: 3}
          B: {}
          C: {start: 4, target: 4}
          D: {start: 1, target: 1}
          E: {start: 3, target: 3}
          F: {start: 1, target: 1}
        links: [[A, B], [B, C], [C, D], [D, E], [E, F], [F, A]]
        """;
    for (int seed = 1; seed <= 20; seed++) {
      Fault split = new Fault.Split(RobotSelection.any(1 + seed % 6), blocked);
      assertThat(ScriptedRun.of(ring, seed, new Episode(10, 40, split)).until(110).moves())
          .as("seed %d", seed)
          .isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(Fault.Direction.class)
  void aCounterThatIsCutOffWhileRobotsLeaveCostsFewMoves(Fault.Direction blocked) {
    Fault cut = new Fault.Cut(COUNTERS, blocked);
    for (long seed = 1; seed <= 3; seed++) {
      RunResult result =
          ScriptedRun.of(HALF_A_CROWD_LEAVES, seed, new Episode(0.1, 3, cut)).until(30);

      assertThat(result.finalCounts()).containsExactly(100, 100);
      assertThat(result.moves()).isLessThan(130);
    }
  }

  @Test
  void aDeadSpotIsKnownThoughTheOnlyCounterVanishesThere() {
    String spreading =
        """
        robots: 25
        sites: {A: {target: 1}, B: {target: 1}, C: {target: 1, start: 1}, D: {target: 1}, E: {target: 1}}
        links: [[A, B], [B, C], [C, D], [D, E]]
        travel_time: 4
        """;
    for (long seed = 1; seed <= 10; seed++) {
      ScriptedRun run =
          ScriptedRun.of(spreading, seed, new Episode(2, 200, new Fault.DeadSpot("C")));
      run.until(200);

      assertThat(run.departures)
          .as("seed %d", seed)
          .filteredOn(move -> move.seconds() > 10 && move.goal().equals("C") && !move.onward())
          .hasSizeLessThanOrEqualTo(2);
    }
  }

  @Test
  void lateWillsFromOneDeadSpotDoNotExplainTheSilenceOfAnother() {
    for (int second = 23; second <= 29; second++) {
      ScriptedRun run =
          ScriptedRun.of(
              SMALL_CHAIN,
              1,
              new Episode(10, 30, new Fault.DeadSpot("B")),
              new Episode(second, 30, new Fault.DeadSpot("D")));

      assertThat(run.until(90).moves()).as("from %d s", second).isZero();
    }
  }

  @Test
  void aCrowdThatIsQuietInAPauseIsNoSignOfAnOutage() {
    ScriptedRun run =
        ScriptedRun.of(HALF_A_CROWD_LEAVES, 1, new Episode(0, 1.5, new Fault.Pause()));
    run.until(2);

    assertThat(run.movesSince(1.5)).isNotEmpty();
  }

  @Test
  void aCounterWhoseCrowdHasDiedDoesNotTakeItselfForDeafForEver() {
    String all =
        """
        robots: 36
        sites: {A: {start: 1}, B: {target: 1}}
        links: [[A, B]]
        missing_after: 15
        law: {type: settle, gain: 0.2}
        """;
    Episode allButOne = new Episode(0, 0, new Fault.Crash(RobotSelection.any(35), true));
    // In a few of these runs, the survivor is the counter.
    for (long seed = 1; seed <= 80; seed++) {
      assertThat(ScriptedRun.of(all, seed, allButOne).until(90).finalCounts())
          .as("seed %d", seed)
          .containsExactly(0, 1);
    }
  }

  @Test
  void robotsThatLeftUnheardAreNotReplacedWhenTheirCounterHearsAgain() {
    String half =
        "{robots: 20, sites: {A: {start: 1, target: 1}, B: {target: 1}}, links: [[A, B]]}";
    Fault deaf = new Fault.Split(COUNTERS, Fault.Direction.IN);
    for (long seed = 1; seed <= 5; seed++) {
      assertThat(ScriptedRun.of(half, seed, new Episode(0.2, 14, deaf)).until(90).moves())
          .as("seed %d", seed)
          .isEqualTo(10);
    }
  }

  @Test
  void aDeadSpotIsFoundThoughRobotsGetThereAtOnceOverALossyLink() {
    String empty =
        "{robots: 8, sites: {A: {start: 1, target: 7}, B: {target: 1}}, links: [[A, B]], missing_after: 15}";
    AgentsModel model = ScriptedRun.model(empty, new Episode(0, 200, new Fault.DeadSpot("B")));
    for (long seed = 1; seed <= 20; seed++) {
      ScriptedRun run =
          new ScriptedRun(
              new AgentsModel(model.mission(), new LinkSettings(0.02, 0.3), model.scenario()),
              seed);

      // The first robot, and one probe.
      assertThat(run.until(200).moves()).as("seed %d", seed).isEqualTo(2);
    }
  }

  @Test
  void aLastingDeadSpotTakesTwoRobotsInAnHourAndIsNamed() {
    ScriptedRun run =
        ScriptedRun.of(SMALL_CHAIN, 1, new Episode(10, 3600, new Fault.DeadSpot("D")));

    RunResult hour = run.until(3600);
    // Ten robots are left to be shared as 10 : 20 : 25 : 5.
    assertThat(hour.finalCounts()).containsExactly(2, 3, 4, 10, 1);
    assertThat(hour.trouble().alerts()).anyMatch(alert -> alert.matches("dead_spot: .* at D,.*"));
    assertThat(run.until(3700).settledAtSeconds()).isPresent();
  }

  @Test
  void aBrokerRestartDoesNotMakeTheSwarmForgetADeadSpot() {
    for (long seed = 1; seed <= 5; seed++) {
      ScriptedRun run =
          ScriptedRun.of(
              SMALL_CHAIN,
              seed,
              new Episode(10, 500, new Fault.DeadSpot("E")),
              new Episode(200, 10, new Fault.BrokerRestart()));
      run.until(400);

      assertThat(run.departures)
          .filteredOn(move -> move.goal().equals("E") && !move.onward())
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 200})
  void aNewMapDoesNotMakeTheSwarmForgetADeadSpot(int revisedAt) {
    String map = "{robots: 18, links: [[A, B], [B, C]], travel_time: 5, sites: {%s}}";
    String before = map.formatted("A: {target: 1}, B: {target: 1}, C: {target: 1}");
    String after = map.formatted("C: {target: 1}, B: {target: 1}, A: {target: 1}");
    for (long seed = 1; seed <= 5; seed++) {
      ScriptedRun run =
          ScriptedRun.of(
              before,
              seed,
              new Episode(10, 500, new Fault.DeadSpot("C")),
              new Episode(revisedAt, 0, new Fault.Revise(after)));

      run.until(400);

      assertThat(run.departures).filteredOn(move -> move.goal().equals("C")).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "{type: constant, max_rate: 0.1}"})
  void theLawsOfThePaperKeepOutOfADeadSpotToo(String law) {
    ScriptedRun run =
        ScriptedRun.of(
            SMALL_CHAIN + "law: " + law, 1, new Episode(10, 900, new Fault.DeadSpot("D")));
    run.until(900);

    assertThat(run.departures)
        .filteredOn(move -> move.seconds() > 25 && move.goal().equals("D"))
        .hasSizeBetween(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"true, 185", "false, 30"})
  void aSiteWhoseRobotsHaveDiedIsRefilled(boolean powerCut, double withinSeconds) {
    ScriptedRun run =
        ScriptedRun.of(
            ScriptedRun.CHAIN_AT_REST,
            1,
            new Episode(10, 0, new Fault.Crash(ScriptedRun.allAt("D"), powerCut)));

    RunResult result = run.until(10 + withinSeconds);
    assertThat(result.finalCounts()).containsExactly(6, 12, 15, 24, 3);
    assertThat(result.trouble().lost()).isEqualTo(40);
  }

  @Test
  void liveZonesTakeUpANewMapThoughEveryCounterRestartsWhileAZoneIsDown() {
    String zoned =
        """
        robots: 12
        zones: {west: {brokers: ["mqtt://w"]}, east: {brokers: ["mqtt://e"]}}
        links: [[A, B], [B, C], [C, D]]
        sites:
        """;
    String before =
        zoned
            + " {A: {target: 1, zone: west}, B: {target: 1, zone: west}, C: {target: 1, zone: east}, D: {target: 1, zone: east}}";
    String after =
        zoned
            + " {B: {target: 5, zone: west}, A: {target: 1, zone: west}, C: {target: 3, zone: east}, D: {target: 3, zone: east}}";
    ScriptedRun run =
        ScriptedRun.of(
            before,
            1,
            new Episode(5, 600, new Fault.ZoneDown("east")),
            new Episode(
                10, 2, new Fault.Restart(new RobotSelection(0, 1, false, Optional.empty()))),
            new Episode(20, 0, new Fault.Revise(after)));

    assertThat(run.until(110).finalCounts()).containsExactly(1, 5, 3, 3);
  }

  @Test
  void aCounterThatRefusesARevisionDoesNotStopTheRest() {
    AgentsModel model =
        ScriptedRun.model(
            "{robots: 9, sites: {A: {target: 1, start: 1}, B: {}}, links: [[A, B]]}",
            new Episode(1, 600, new Fault.WrongKey(RobotSelection.any(1))),
            new Episode(2, 8, new Fault.Freeze(COUNTERS)),
            new Episode(40, 0, new Fault.Retarget(List.of(1.0, 8.0))));
    for (long seed = 1; seed <= 20; seed++) {
      assertThat(
              new ScriptedRun(model.withFleet(FleetOptions.todays(true, false)), seed)
                  .until(80)
                  .finalCounts())
          .containsExactly(1, 8);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 53, (1L << 53) - 1, 1L << 52, (1L << 52) - 1, 1L << 40})
  void theSwarmRecoversFromACensusWithAnyVersion(long version) {
    AgentsModel model =
        ScriptedRun.model(
            SMALL_CHAIN,
            new Episode(5, 0, new Fault.FalseCensus("C", version, Wire.MAX_MILLIS, 77)),
            new Episode(15, 0, new Fault.Retarget(List.of(0.0, 0.0, 1.0, 0.0, 0.0))));

    assertThat(
            new ScriptedRun(model.withFleet(FleetOptions.todays(false, true)), 1)
                .until(60)
                .finalCounts())
        .containsExactly(0, 0, 20, 0, 0);
  }

  @Test
  void aFalseMissionTimeDoesNotEndASchedule() {
    String schedule =
        """
        robots: 6
        sites: {A: {start: 1}, B: {target: 1}}
        links: [[A, B]]
        law: {type: schedule, phases: [{until: 30, rates: []}, {until: 50, rates: [[A, B, 1]]}]}
        """;
    ScriptedRun run =
        ScriptedRun.of(
            schedule,
            1,
            new Episode(10, 0, new Fault.FalseCensus("A", 1 << 20, Wire.MAX_MILLIS, 6)));

    assertThat(run.until(28).moves()).isZero();
    assertThat(run.until(50).finalCounts()).containsExactly(0, 6);
  }

  @Test
  void aRobotThatSavedAnOldSiteIsSetRightByItsDrive() {
    RobotSelection all = new RobotSelection(0, 1, false, Optional.empty());
    ScriptedRun run =
        ScriptedRun.of(
            "{robots: 1, sites: {A: {start: 1}, B: {target: 1}}, links: [[A, B, 20]]}",
            1,
            new Episode(15, 15, new Fault.Freeze(all)),
            new Episode(29, 5, new Fault.Restart(all)));

    assertThat(run.until(90).settledAtSeconds()).isPresent();
    assertThat(run.movesSince(0)).containsExactly("AB");
  }
}
