package dev.roost.synthesis.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roost.InputException;
import dev.roost.graph.Edge;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.DesignMissions;
import dev.roost.synthesis.MeanField;
import dev.roost.synthesis.sdp.Csdp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstantDesignTest {
  private static final Csdp CSDP = Csdp.installed();
  private static final Csdp ABSENT = new Csdp("/no/such/csdp");

  @Test
  void theTargetIsTheOnlyStationaryDistributionOnRandomMaps() {
    for (int seed = 0; seed < 200; seed++) {
      Mission mission = randomSupportWithEmptySites(new Random(seed));
      LawSpec designed = ConstantDesign.plain(mission, 0.5).law();

      for (LawSpec law : List.of(designed, LawSpec.Constant.DEFAULTS)) {
        assertThat(stationary(DesignMissions.written(mission, law)))
            .as("seed %d", seed)
            .containsExactly(mission.targetShares(), within(1e-9));
      }
    }
  }

  /** Each empty site has an edge to some earlier site, and one from the support. */
  private static Mission randomSupportWithEmptySites(Random random) {
    int support = 1 + random.nextInt(12);
    int sites = support + random.nextInt(6);
    List<Edge> edges =
        new ArrayList<>(DesignMissions.randomStronglyConnected(random, support).graph().edges());
    for (int site = support; site < sites; site++) {
      edges.add(new Edge(site, random.nextInt(site), 0));
      edges.add(new Edge(random.nextInt(support), site, 0));
    }
    return DesignMissions.uniform(sites, edges)
        .withTarget(Arrays.copyOf(DesignMissions.randomShares(random, support, 0), sites));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 8, 20})
  void fastestHasTheGapsThatAreKnownInClosedForm(int n) {
    assertBestGap(DesignMissions.path(n), 12.0 / (n * (n * n - 1)));
    assertBestGap(DesignMissions.star(n), 1.0 / (n - 1));
    assertBestGap(DesignMissions.cycle(n), 2 * (1 - Math.cos(2 * Math.PI / n)) / n);
  }

  private static void assertBestGap(Mission map, double expected) {
    ConstantDesign design = ConstantDesign.fastest(map, 1, 1, CSDP);

    assertThat(gap(DesignMissions.written(map, design.law())))
        .isCloseTo(expected, withinPercentage(1e-3));
    assertThat(design.gap().orElseThrow()).isCloseTo(expected, withinPercentage(1e-3));
    assertThat(totalRate(design)).isCloseTo(1, within(1e-6));
  }

  @Test
  void fastestKeepsBothLimitsAndBeatsThePlainRatesWithinThem() {
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      int sites = 3 + random.nextInt(10);
      Mission map =
          DesignMissions.randomTwoWay(random, sites)
              .withTarget(DesignMissions.randomShares(random, sites, 0));
      ConstantDesign plain = ConstantDesign.plain(map, 2);
      ConstantDesign shared = ConstantDesign.fastest(map, 2, totalRate(plain), CSDP);
      ConstantDesign capped = ConstantDesign.fastest(map, 2, LawSpec.NO_CAP, ABSENT);

      assertThat(totalRate(shared)).isLessThan(totalRate(plain) + 1e-9);
      double slower = 0;
      for (ConstantDesign design : List.of(plain, shared, capped)) {
        Mission mission = DesignMissions.written(map, design.law());
        assertThat(design.law().rates()).allMatch(rate -> rate.rate() <= 2);
        assertThat(stationary(mission)).containsExactly(map.targetShares(), within(1e-9));
        assertThat(design.gap().orElseThrow()).isCloseTo(gap(mission), within(1e-9));
        assertThat(gap(mission)).isGreaterThan(slower - 1e-7);
        slower = gap(mission);
      }
    }
  }

  @Test
  void fastestDrainsTheSitesWithoutATarget() {
    Mission map = DesignMissions.path(5).withTarget(0, 1, 3, 2, 0);

    assertThat(
            stationary(
                DesignMissions.written(map, ConstantDesign.fastest(map, 1, 0.5, CSDP).law())))
        .containsExactly(map.targetShares(), within(1e-9));
  }

  @Test
  void namesWhatIsInTheWay() {
    assertThatThrownBy(() -> ConstantDesign.plain(DesignMissions.path(3).withTarget(1, 0, 1), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("{s0} and {s2}");
    Mission ring =
        DesignMissions.uniform(3, List.of(new Edge(0, 1, 0), new Edge(1, 2, 0), new Edge(2, 0, 0)));
    assertThatThrownBy(() -> ConstantDesign.fastest(ring, 1, 1, CSDP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s0 -> s1 is one-way");
  }

  private static double totalRate(ConstantDesign design) {
    return design.law().rates().stream().mapToDouble(LawSpec.EdgeRate::rate).sum() / 2;
  }

  /** The matrix G of ẋ = G·x, column by column, from the law as robots run it. */
  private static RealMatrix generator(Mission mission) {
    int sites = mission.graph().size();
    MeanField field = new MeanField(mission);
    RealMatrix unit = MatrixUtils.createRealIdentityMatrix(sites);
    RealMatrix generator = unit.copy();
    IntStream.range(0, sites).forEach(s -> generator.setColumn(s, field.velocity(unit.getRow(s))));
    return generator;
  }

  /** Solves G·x = 0 with Σx = 1, which is singular unless the answer is unique. */
  private static double[] stationary(Mission mission) {
    RealMatrix system = generator(mission);
    system.setRowVector(0, new ArrayRealVector(mission.graph().size(), 1.0));
    return new LUDecomposition(system).getSolver().getInverse().getColumn(0);
  }

  private static double gap(Mission mission) {
    return Arrays.stream(new EigenDecomposition(generator(mission)).getRealEigenvalues())
        .map(eigenvalue -> -eigenvalue)
        .sorted()
        .toArray()[1];
  }
}
