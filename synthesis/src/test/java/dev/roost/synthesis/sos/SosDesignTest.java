package dev.roost.synthesis.sos;

import static dev.roost.synthesis.sos.RateLocality.EDGE;
import static dev.roost.synthesis.sos.RateLocality.NEIGHBOURHOOD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.graph.Edge;
import dev.roost.law.Law;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.synthesis.DesignMissions;
import dev.roost.synthesis.MeanField;
import dev.roost.synthesis.sdp.Csdp;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SosDesignTest {
  private static final Csdp CSDP = Csdp.installed();
  private static final Csdp ABSENT = new Csdp("/no/such/csdp");

  @Test
  void beatsTheQuadraticLawOnThePapersExample() {
    Mission paper = DesignMissions.paper();
    SosDesign design = SosDesign.of(paper, NEIGHBOURHOOD, 212.5, CSDP);

    assertThat(design.isSplit()).isFalse();
    assertThat(design.guarantee().c()).isCloseTo(762.9, withinPercentage(0.01));
    assertThat(misplacedAt(10, DesignMissions.written(paper, design.law()))).isLessThan(0.02);
    Mission quadratic = DesignMissions.written(paper, LawSpec.Quadratic.DEFAULTS);
    assertThat(misplacedAt(97, quadratic)).isGreaterThan(0.02);
    assertThat(misplacedAt(98, quadratic)).isLessThan(0.02);
    assertHoldsAtRandomStates(paper, design);
  }

  @Test
  void canReadOnlyTheEndsOfEachEdge() {
    SosDesign design = SosDesign.of(DesignMissions.paper(), EDGE, 212.5, CSDP);

    assertThat(design.guarantee().c()).isCloseTo(435.6, withinPercentage(0.02));
    assertThat(Laws.of(DesignMissions.written(DesignMissions.paper(), design.law())).reach())
        .isEqualTo(Law.Reach.EDGE);
  }

  @Test
  void certifiesAGridOf25SitesWithTheSplitCertificate() {
    Mission grid =
        DesignMissions.grid(5).withTarget(DesignMissions.randomShares(new Random(1), 25, 0));
    SosDesign design = SosDesign.of(grid, NEIGHBOURHOOD, 1, CSDP);

    assertThat(design.isSplit()).isTrue();
    assertHoldsAtRandomStates(grid, design);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 8, 12})
  void whatIsCertifiedHoldsOnRandomMaps(int sites) {
    Random random = new Random(sites);
    Mission map =
        DesignMissions.randomTwoWay(random, sites)
            .withTarget(DesignMissions.randomShares(random, sites, 0));

    assertHoldsAtRandomStates(map, SosDesign.of(map, NEIGHBOURHOOD, 3, CSDP));
  }

  @Test
  void aHubThatSeesEverySiteLosesNothingByIt() {
    Mission star = DesignMissions.star(10);

    assertThat(SosDesign.of(star, NEIGHBOURHOOD, 1, CSDP).guarantee().c())
        .isCloseTo(SosDesign.of(star, EDGE, 1, CSDP).guarantee().c(), withinPercentage(0.01));
  }

  @Test
  void copesWithTargetsThatDifferAThousandfold() {
    Mission uneven = DesignMissions.path(5).withTarget(1000, 1, 1000, 1000, 1);

    assertHoldsAtRandomStates(uneven, SosDesign.of(uneven, NEIGHBOURHOOD, 1, CSDP));
  }

  @Test
  void refusesWhatIsInfeasibleOrTooLargeWithoutAskingTheSolver() {
    assertRefused(DesignMissions.path(3).withTarget(1, 0, 1), "zero at s1");
    assertRefused(DesignMissions.uniform(2, List.of(new Edge(0, 1, 0))), "s0 -> s1 is one-way");
    assertRefused(DesignMissions.linked(4, (a, b) -> b == a + 2), "{s0, s2} and {s1, s3}");
    assertRefused(DesignMissions.path(1), "two sites");
    assertRefused(DesignMissions.grid(11), "too large");
    assertRefused(DesignMissions.linked(10, (a, b) -> true), "try --locality edge");
  }

  @Test
  void saysHowToInstallAMissingSolver() {
    assertThatThrownBy(() -> SosDesign.of(DesignMissions.paper(), NEIGHBOURHOOD, 1, ABSENT))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("apt install coinor-csdp");
  }

  @Test
  void reportsASolverThatGivesNoAnswer() {
    assertThatThrownBy(
            () -> SosDesign.of(DesignMissions.paper(), NEIGHBOURHOOD, 1, new Csdp("false")))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("status 1 and no usable solution");
  }

  private static void assertRefused(Mission mission, String cause) {
    assertThatThrownBy(() -> SosDesign.of(mission, NEIGHBOURHOOD, 1, ABSENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static double misplacedAt(double seconds, Mission mission) {
    return MeanField.distance(new MeanField(mission).at(seconds), mission.targetShares()) / 2;
  }

  /** Runs the written law with its cap lifted, from near the target out to the boundary. */
  private static void assertHoldsAtRandomStates(Mission map, SosDesign design) {
    LawSpec.Polynomial law = design.law();
    MeanField field =
        new MeanField(
            DesignMissions.written(
                map, new LawSpec.Polynomial(law.variables(), law.rates(), LawSpec.NO_CAP)));
    double[] d = map.targetShares();
    assertThat(field.rates(d, 0)).containsOnly(0);
    assertThat(design.guarantee().c()).isPositive();
    Random random = new Random(0);
    for (int trial = 0; trial < 500; trial++) {
      double[] x = DesignMissions.randomShares(random, d.length, random.nextDouble());
      double reach = trial % 2 == 0 ? 1 : Math.pow(10, -3 * random.nextDouble());
      double squaredError = 0;
      for (int site = 0; site < d.length; site++) {
        x[site] = d[site] + reach * (x[site] - d[site]);
        squaredError += Math.pow(x[site] - d[site], 2);
      }
      double[] velocity = field.velocity(x);
      double descent = 0;
      for (int site = 0; site < d.length; site++) {
        descent -= velocity[site] * (x[site] / d[site] - 1);
      }
      assertThat(descent / Math.pow(squaredError, 2)).isGreaterThan(0.999 * design.guarantee().c());
      for (double rate : field.rates(x, 0)) {
        assertThat(rate).isLessThanOrEqualTo(law.maxRate());
      }
    }
  }
}
