package dev.roost.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.InputException;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "polynomial", "linear", "constant", "schedule"})
  void eachLawWithItsDefaultsSolvesThePapersExample(String type) {
    Mission mission = Designs.withDefaultLaw(DesignMissions.paper(), type);

    assertThat(mission.law().type()).isEqualTo(type);
    assertThat(MeanField.distance(new MeanField(mission).at(120), mission.targetShares()) / 2)
        .isLessThan(0.02);
  }

  @Test
  void theDesignedPolynomialGetsTheQuadraticLawsPeak() {
    RateProfile quadratic =
        RateProfile.of(Designs.withDefaultLaw(DesignMissions.paper(), "quadratic"));

    assertThat(quadratic.peakAtStart()).isCloseTo(10, within(1e-9));
    assertThat(quadratic.peak()).isCloseTo(212.5, within(1e-9));
    assertThat(RateProfile.of(Designs.withDefaultLaw(DesignMissions.paper(), "polynomial")).peak())
        .isCloseTo(212.5, within(1e-6));
  }

  @Test
  void keepsALawThatIsDesignedAlready() {
    LawSpec own = new LawSpec.Schedule(List.of(), 7);

    assertThat(
            Designs.withDefaultLaw(DesignMissions.written(DesignMissions.paper(), own), "Schedule")
                .law())
        .isEqualTo(own);
  }

  @Test
  void refusesAnUnknownOrUnsuitableLaw() {
    assertThatThrownBy(() -> Designs.withDefaultLaw(DesignMissions.paper(), "quadratik"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("quadratic");
    assertThatThrownBy(
            () -> Designs.withDefaultLaw(DesignMissions.path(2).withTarget(1, 0), "linear"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("zero at s1");
  }
}
