package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionKeys;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixedFleetTest {
  /**
   * The fewest moves and the least time lead opposite ways, so the two releases could undo each
   * other.
   */
  private static final String MISSION =
      """
      robots: 12
      sites: {A: {start: 1}, B: {target: 1}, C: {target: 1}, D: {}, E: {target: 2}}
      links: [[A, E, 60], [A, B, 1], [B, C, 1], [C, D, 1], [D, E, 1]]
      """;

  @ParameterizedTest
  @CsvSource({"0.1, false", "0.5, false", "0.5, true", "0.9, true", "1, false", "0, true"})
  void bothReleasesSettleTogetherUnderEitherConsole(
      double firstReleaseShare, boolean firstReleaseConsole) {
    AgentsModel model =
        ScriptedRun.model(
                MISSION, new Episode(100, 0, new Fault.Retarget(List.of(1.0, 0.0, 0.0, 2.0, 0.0))))
            .withFleet(
                new FleetOptions(
                    Map.of(EarlierRelease.FIRST, firstReleaseShare),
                    firstReleaseConsole ? Optional.of(EarlierRelease.FIRST) : Optional.empty(),
                    true,
                    true));
    for (long seed = 1; seed <= 3; seed++) {
      ScriptedRun run = new ScriptedRun(model, seed);

      assertThat(run.until(99).finalCounts()).containsExactly(0, 3, 3, 0, 6);
      assertThat(run.until(250).finalCounts()).containsExactly(4, 0, 0, 8, 0);
      assertThat(run.until(280).settledAtSeconds().orElseThrow()).isLessThan(250);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{sites: {A: {target: 1}}, missing_after: 45, law: {type: settle, cost: time}}",
        "{sites: {A: {target: 1}}, missing_after: 9}",
        "{sites: {A: {target: 1}}, law: {type: settle, cost: moves}}",
        "{sites: {A: {target: 1}, w: {waypoint: true}}}",
        "{sites: {A: {target: 1, level: L1}}}",
        "{sites: {A: {target: 1}, B: {}}, links: [{from: A, to: B, id: e}]}",
        "{sites: {A: {target: 1}, B: {}}, links: [{from: A, to: B, max_speed: 1}]}"
      })
  void deployKnowsWhichMissionsTheFirstReleaseCanRead(String text) {
    Mission mission = MissionReader.parse(text, "test", warning -> {});
    Throwable refusal =
        Assertions.catchThrowable(
            () -> EarlierRelease.FIRST.core().asDeployed(MissionWriter.write(mission)));

    assertThat(MissionKeys.unknownTo(0, mission)).hasSize(refusal == null ? 0 : 1);
  }
}
