package dev.roost.synthesis.schedule;

import static dev.roost.mission.LawSpec.NO_CAP;
import static dev.roost.synthesis.MeanField.distance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.InputException;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.synthesis.DesignMissions;
import dev.roost.synthesis.MeanField;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleDesignTest {
  private static final OptionalDouble SOONEST = OptionalDouble.empty();

  @ParameterizedTest(name = "zeros in the start: {0}, in the target: {1}")
  @CsvSource({"0, 0", "0.7, 0", "0, 0.6", "0.7, 0.6"})
  void arrivesAtTheChosenTimeOnRandomMaps(double startZeros, double targetZeros) {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      Mission map = randomMission(random, startZeros, targetZeros);
      double seconds = 0.1 + 100 * random.nextDouble();
      ScheduleDesign design = ScheduleDesign.of(map, List.of(), OptionalDouble.of(seconds), NO_CAP);
      MeanField field = new MeanField(DesignMissions.written(map, design.law()));

      assertThat(distance(field.at(seconds), map.targetShares()))
          .as("seed %d", seed)
          .isLessThan(1e-4);
      double[] later = field.at(3 * seconds);
      assertThat(distance(later, map.targetShares())).isLessThan(1e-5);
      for (int site = 0; site < later.length; site++) {
        assertThat(map.targetShare(site) == 0 ? later[site] : 0).isLessThan(1e-9);
      }
    }
  }

  @Test
  void passesEachWaypointOnTime() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Mission map = randomMission(random, 0.3, 0.3);
      double[] interior = DesignMissions.randomShares(random, map.graph().size(), 0);
      double[] boundary = DesignMissions.randomShares(random, map.graph().size(), 0.5);
      List<IntermediateTarget> waypoints =
          List.of(waypoint(20, boundary), waypoint(5, interior), waypoint(25, boundary));
      ScheduleDesign design = ScheduleDesign.of(map, waypoints, OptionalDouble.of(40), NO_CAP);
      MeanField field = new MeanField(DesignMissions.written(map, design.law()));

      assertThat(distance(field.at(5), interior)).as("seed %d", seed).isLessThan(1e-4);
      assertThat(distance(field.at(20), boundary)).isLessThan(1e-4);
      assertThat(distance(field.at(23), boundary)).isLessThan(1e-4);
      assertThat(distance(field.at(40), map.targetShares())).isLessThan(1e-4);
    }
  }

  @Test
  void leavesAQuarterAfterTwoHalfLives() {
    Mission pair =
        DesignMissions.weighted(DesignMissions.path(2), new double[] {1, 0}, new double[] {1, 3});
    ScheduleDesign design = ScheduleDesign.of(pair, List.of(), OptionalDouble.of(10), NO_CAP);

    assertThat(design.law().phases()).hasSize(1);
    assertThat(design.law().phases().get(0).rates().get(0).rate())
        .isCloseTo(Math.log(4) / 10, within(1e-9));
  }

  @Test
  void withNoChosenTimeItRunsAtTheCapAndWastesNoMove() {
    ScheduleDesign design = ScheduleDesign.of(DesignMissions.paper(), List.of(), SOONEST, 0.1);
    MeanField field = new MeanField(DesignMissions.written(DesignMissions.paper(), design.law()));

    assertThat(
            Arrays.stream(field.rates(DesignMissions.paper().startShares(), 0)).max().orElseThrow())
        .isBetween(0.099, 0.1);
    assertThat(distance(field.at(design.arrivalSeconds()), DesignMissions.paper().targetShares()))
        .isLessThan(1e-4);
    assertThat(field.moves()).isCloseTo(0.55, within(1e-4));
  }

  @Test
  void crossesALongEmptyCorridorToASupportInTwoPieces() {
    double[] start = new double[41];
    double[] target = new double[41];
    start[10] = 1;
    target[0] = 1;
    target[40] = 3;
    Mission corridor = DesignMissions.weighted(DesignMissions.path(41), start, target);
    ScheduleDesign design = ScheduleDesign.of(corridor, List.of(), SOONEST, 1);
    MeanField field = new MeanField(DesignMissions.written(corridor, design.law()));

    assertThat(distance(field.at(design.arrivalSeconds()), corridor.targetShares()))
        .isLessThan(1e-4);
    assertThat(field.moves()).isCloseTo(0.25 * 10 + 0.75 * 30, within(1e-3));
  }

  @Test
  void aSwarmThatStartsOnTargetStaysPut() {
    ScheduleDesign design = ScheduleDesign.of(DesignMissions.path(3), List.of(), SOONEST, 1);

    assertThat(design.arrivalSeconds()).isZero();
    assertThat(DesignMissions.written(DesignMissions.path(3), design.law()).law())
        .isEqualTo(design.law());
    assertThat(design.law().phases()).isEmpty();
  }

  @Test
  void saysWhatTimeOrCapWouldDo() {
    Mission pair =
        DesignMissions.weighted(DesignMissions.path(2), new double[] {1, 0}, new double[] {1, 3});

    assertThatThrownBy(() -> ScheduleDesign.of(pair, List.of(), OptionalDouble.of(0.5), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("before 1.39 s", "--max-rate 2.78");
    assertThatThrownBy(
            () -> ScheduleDesign.of(pair, List.of(waypoint(9, 1, 1)), OptionalDouble.of(9), 1))
        .hasMessageContaining("the target must come later than 9 s");
  }

  @Test
  void namesTheSitesThatNoEdgeConnects() {
    Mission oneWay = DesignMissions.uniform(2, List.of(new Edge(0, 1, 0)));

    assertThatThrownBy(() -> ScheduleDesign.of(oneWay, List.of(waypoint(9, 3, 1)), SOONEST, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the waypoint at 9 s", "surplus at s1 to s0");
  }

  private static Mission randomMission(Random random, double startZeros, double targetZeros) {
    int sites = 2 + random.nextInt(14);
    return DesignMissions.weighted(
        random.nextBoolean()
            ? DesignMissions.randomTwoWay(random, sites)
            : DesignMissions.randomStronglyConnected(random, sites),
        DesignMissions.randomShares(random, sites, startZeros),
        DesignMissions.randomShares(random, sites, targetZeros));
  }

  private static IntermediateTarget waypoint(double seconds, double... weights) {
    return new IntermediateTarget(seconds, Arrays.stream(weights).boxed().toList());
  }
}
