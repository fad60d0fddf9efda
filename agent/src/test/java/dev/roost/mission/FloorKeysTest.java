package dev.roost.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.graph.Apportionment;
import dev.roost.law.Laws;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloorKeysTest {
  private static final String DEPOT =
      """
      robots: 40
      sites:
        Gate: {target: 1, at_least: 3, capacity: 4}
        Hall: {target: 9}
        Dock: {chargers: 10}
        w1:   {waypoint: true}
      links:
        - [Gate, w1, 8]
        - {from: w1, to: Hall, travel_time: 12, capacity: 1}
      one_way:
        - {from: w1, to: Dock, capacity: 2}
        - {from: Dock, to: w1, capacity: 2}
      battery: {run_time: 2h, charge_time: 30min, reserve: 15%}
      shared_capacity:
        crossing: {capacity: 3, sites: [w1], links: [[w1, Gate]]}
      orders:
        closed_links: [[w1, Dock]]
        recalled: {"007": Dock}
        taken_away: {r2: 1766000000}
      """;

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  private static List<String> limits(Mission mission) {
    Capacities limits = mission.capacities();
    return IntStream.range(0, limits.size())
        .mapToObj(limit -> limits.name(limit) + ": " + limits.capacity(limit))
        .toList();
  }

  @Test
  void everyKeySurvivesWritingAndReading() {
    Mission mission = parse(MissionWriter.write(parse(DEPOT)));

    assertThat(mission.battery()).contains(new Battery(7200, 1800, 0.15));
    assertThat(mission.sites().get(0).atLeast()).isEqualTo(3);
    assertThat(mission.sites().get(2).chargers()).isEqualTo(10);
    assertThat(limits(mission))
        .containsExactly(
            "Gate: 4", "Hall - w1: 1", "Dock -> w1: 2", "w1 -> Dock: 2", "crossing: 3");
    assertThat(mission.orders())
        .isEqualTo(
            new FloorOrders(
                Set.of(),
                Set.of(new Lane("w1", "Dock")),
                Map.of("007", "Dock"),
                Map.of("r2", 1766000000L)));
    assertThat(MissionKeys.unknownTo(1, mission))
        .contains("capacity", "at_least", "chargers", "battery", "orders");
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 0", "10, 3, 7", "30, 3, 27", "40, 4, 36", "1000000, 4, 999996"})
  void targetsKeepWithinTheirBounds(int robots, int gate, int hall) {
    assertThat(parse(DEPOT).targetCounts(robots)).containsExactly(gate, hall, 0, 0);
  }

  @Test
  void boundsThatDoNotBindChangeNoTarget() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double[] weights = random.ints(6, 1, 9).asDoubleStream().toArray();
      int robots = random.nextInt(200);
      int[] most = {200, 200, 200, 200, 200, 200};
      assertThat(Apportionment.of(weights, new int[6], most, robots))
          .isEqualTo(Apportionment.of(weights, robots));
    }
  }

  @Test
  void sitesThatShareACapacitySplitIt() {
    Mission mission =
        parse(
            "{sites: {A: {target: 3}, B: {target: 1}, C: {target: 1}}, shared_capacity: {bay: {capacity: 4, sites: [A, B]}}}");

    assertThat(mission.targetCounts(20)).containsExactly(3, 1, 16);
  }

  @Test
  void aClosedSiteGetsNobody() {
    Mission mission = parse(DEPOT.replace("closed_links: [[w1, Dock]]", "closed_sites: [Gate]"));

    assertThat(mission.targetCounts(10)).containsExactly(0, 10, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity: 4       | capacity: 2          | at least 3 robots, but has a capacity of 2
          capacity: 4       | capacity: 0          | capacity
          waypoint: true    | waypoint: true, chargers: 1 | can have no chargers
          reserve: 15%      | reserve: 15          | write it as 10% or 0.1
          run_time: 2h      | run_time: 0          | must be above 0
          [[w1, Gate]]      | [[Hall, Gate]]       | no edge joins 'Gate' and 'Hall'
          "007": Dock       | r1: w1               | recall to a site
          closed_links: [[w1, Dock]] | closed_sites: [Gate, Hall] | every site with a target would be closed
          """)
  void faultsAreNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> parse(DEPOT.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tooLittleRoomIsAnError() {
    Mission mission = parse(DEPOT.replace("target: 9", "target: 9, capacity: 30"));

    assertThatThrownBy(() -> Laws.requireReachable(mission))
        .hasMessageContaining("40 robots")
        .hasMessageContaining("room for only 34 (Gate and Hall)");
  }

  @Test
  void thePapersLawsSayWhatTheyCannotHonour() {
    assertThatThrownBy(() -> Laws.of(parse(DEPOT + "law: constant")))
        .hasMessageContaining(
            "the constant law cannot honour 'capacity', 'at_least', 'battery' and closed sites or lanes");
  }
}
