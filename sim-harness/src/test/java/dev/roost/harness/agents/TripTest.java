package dev.roost.harness.agents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.graph.Edge;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TripTest {
  private static final String SHORTCUT =
      "robots: 4\nsites: {A: {start: 1}, B: {target: 1}, C: {}}\nlinks: [[A, B, 300], [A, C, 10], [C, B, 10]]\n";
  private static final String CORRIDOR =
      """
      robots: 1
      sites: {A: {start: 1}, v: {waypoint: true}, w: {waypoint: true}, B: {target: 1}}
      links: [[A, v], [v, w], [w, B]]
      travel_time: 10
      """;

  @Test
  void aSiteThatGainsARobotAsItLosesOneSendsNoMoreThanPlanned() {
    String chain =
        """
        robots: 12
        sites: {A: {start: 4}, B: {start: 4, target: 4}, C: {start: 4, target: 4}, D: {target: 4}}
        one_way: [[A, B], [B, C], [C, D]]
        travel_time: 5
        """;
    for (long seed = 1; seed <= 150; seed++) {
      assertThat(ScriptedRun.of(chain, seed).until(30).finalCounts()).containsExactly(0, 4, 4, 4);
    }
  }

  @Test
  void theCostIsTimeUnlessTheMissionSaysMoves() {
    assertThat(ScriptedRun.of(SHORTCUT, 1).until(400).travelSeconds())
        .isCloseTo(4 * 20, within(1e-6));
    assertThat(ScriptedRun.of(SHORTCUT + "law: {type: settle, cost: moves}", 1).until(400).moves())
        .isEqualTo(4);
  }

  @Test
  void waypointsArePassedWithoutStopping() {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, 1);
    RunResult result = run.until(60);

    assertThat(run.movesSince(0)).containsExactly("Av", "vw", "wB");
    assertThat(result.settledAtSeconds().orElseThrow())
        .isCloseTo(run.departures.get(0).seconds() + 30, within(1e-6));
  }

  @Test
  void aSiteSendsItsOwnRobotAheadOfTheOneThatItExpects() {
    ScriptedRun run =
        ScriptedRun.of(
            "{robots: 2, sites: {A: {start: 1}, B: {start: 1, target: 1}, C: {target: 1}}, links: [[A, B, 100], [B, C, 100]]}",
            1);

    assertThat(run.until(115).settledAtSeconds()).isPresent();
  }

  @Test
  void aPauseStopsATripAtTheNextPlace() {
    ScriptedRun run = ScriptedRun.of(CORRIDOR, 1, new Episode(9, 100, new Fault.Pause()));

    assertThat(run.until(100).finalCounts()).containsExactly(0, 1, 0, 0);
    assertThat(run.until(135).settledAtSeconds()).isPresent();
  }

  @Test
  void aRobotThatStartsAtAWaypointFindsASite() {
    ScriptedRun run =
        ScriptedRun.of(
            CORRIDOR.replace("A: {start: 1}", "A: {}").replace("w: {", "w: {start: 1, "), 1);

    assertThat(run.until(15).settledAtSeconds()).isPresent();
    assertThat(run.movesSince(0)).containsExactly("wB");
  }

  @Test
  void aRobotWhoseMoveFailsAtAWaypointGoesRound() {
    String loop =
        CORRIDOR
            .replace("B: {target: 1}", "B: {target: 1}, x: {waypoint: true}")
            .replace("[w, B]", "[w, B], [w, x], [x, B]");
    ScriptedRun run = ScriptedRun.of(loop, 1, new Episode(0, 600, new Fault.Block("w", "B")));

    assertThat(run.until(90).settledAtSeconds()).isPresent();
    assertThat(run.movesSince(0)).containsExactly("Av", "vw", "wB", "wB", "wx", "xB");
  }

  @Test
  void aRevisionTurnsAWaypointIntoASiteAndBack() {
    String wIsTheSite =
        CORRIDOR
            .replace("w: {waypoint: true}", "w: {target: 1}")
            .replace("B: {target: 1}", "B: {}");
    ScriptedRun run =
        ScriptedRun.of(
            CORRIDOR,
            1,
            new Episode(9, 0, new Fault.Revise(wIsTheSite)),
            new Episode(100, 0, new Fault.Revise(CORRIDOR)));

    assertThat(run.until(99).finalCounts()).containsExactly(0, 0, 1, 0);
    assertThat(run.until(130).finalCounts()).containsExactly(0, 0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "settle",
        "linear",
        "quadratic",
        "{type: constant, max_rate: 0.05}",
        "{type: constant, rates: [[A, B, 0.1], [B, A, 0.1]]}"
      })
  void everyModelRunsEveryLawOnTheSites(String law) {
    AgentsModel agents =
        ScriptedRun.model(
            CORRIDOR
                    .replace("robots: 1", "robots: 20")
                    .replace("{start: 1}", "{start: 1, target: 1}")
                + "law: "
                + law);
    for (Model model :
        List.of(agents, new MarkovModel(agents.mission()), new MeanFieldModel(agents.mission()))) {
      RunResult result = model.run(new RunSettings(1, 300, List.of(300.0)), RunObserver.NONE);

      assertThat(result.samples().get(0))
          .containsExactly(new double[] {0.5, 0, 0, 0.5}, within(0.3));
      assertThat(result.finalCounts().subList(1, 3)).containsOnly(0);
      assertThat(result.moves()).isGreaterThanOrEqualTo(30);
    }
  }

  @Test
  void waypointsCostNoMessages() {
    double few = deliveriesOnARing(2);

    assertThat(deliveriesOnARing(200)).isCloseTo(few, within(0.2 * few));
  }

  /** Five sites, 20 s apart, with so many places to each. */
  private static double deliveriesOnARing(int placesPerSite) {
    int places = 5 * placesPerSite;
    Mission ring =
        Mission.builder()
            .robots(10)
            .sites(
                IntStream.range(0, places)
                    .mapToObj(
                        i ->
                            new Site("p" + i, i % placesPerSite == 0 ? 1 : 0, i == 0 ? 1 : 0)
                                .withWaypoint(i % placesPerSite > 0))
                    .toList())
            .edges(
                IntStream.range(0, places)
                    .mapToObj(i -> new Edge(i, (i + 1) % places, 20.0 / placesPerSite))
                    .toList())
            .build();
    RunResult result =
        new AgentsModel(ring, LinkSettings.DEFAULT, Scenario.NONE)
            .run(new RunSettings(1, 120, List.of(120.0)), RunObserver.NONE);
    assertThat(result.settledAtSeconds()).isPresent();
    return result.traffic().orElseThrow().deliveriesPerRobotSecond();
  }
}
