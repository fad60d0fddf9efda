package dev.roost.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.InputException;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates are listed in the order of the edges: A→B, B→A, B→C, C→B. */
class LawsTest {
  private static final String CHAIN =
      """
      sites: {A: {target: 0.1}, B: {target: 0.2}, C: {target: 0.7}}
      links: [[A, B], [B, C]]
      """;

  @Test
  void quadraticIsThePapersFormula() {
    // The errors are 0.3, −0.1 and −0.2.
    assertRates(rates(chain("{type: quadratic, gain: 7}"), .4, .1, .5), 7, 3.5, 1.75, 0.5);
  }

  @Test
  void aCapScalesBothWaysOfAQuadraticLinkAlike() {
    Mission capped = chain("{type: quadratic, gain: 7, max_rate: 2}");

    assertRates(rates(capped, .4, .1, .5), 2, 1, 1.75, 0.5);
  }

  @Test
  void underTheLinearLawOnlyTheFullerSideSends() {
    // r is 4, 0.5 and 5/7; the flows are 0.1·3.5 from A, and 0.2·(5/7 − 0.5) from C.
    assertRates(rates(chain("linear"), .4, .1, .5), .35 / .4, 0, 0, .3 / 7 / .5);
    assertRates(rates(chain("{type: linear, gain: 2, max_rate: 1.5}"), 1, 0, 0), 1.5, 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadratic", "linear"})
  void cappedFeedbackNeverClimbs(String type) {
    Mission mission = chain("{type: %s, gain: 50, max_rate: 0.3}".formatted(type));
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double[] cuts = random.doubles(2).sorted().toArray();
      double[] x = {cuts[0], cuts[1] - cuts[0], 1 - cuts[1]};
      double[] rates = rates(mission, x);
      double climb = 0;
      for (int e = 0; e < rates.length; e++) {
        Edge edge = mission.graph().edge(e);
        double rise =
            x[edge.to()] / mission.targetShare(edge.to())
                - x[edge.from()] / mission.targetShare(edge.from());
        climb += rates[e] * x[edge.from()] * rise;
        assertThat(rates[e]).isBetween(0.0, 0.3);
      }
      assertThat(climb).isNegative();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quadratic",
        "linear",
        "{type: polynomial, rates: [{from: A, to: B, terms: [{c: 1, powers: {A: 2}}]}]}",
        """
        {type: polynomial, variables: shares, rates: [{from: A, to: B, terms: [
          {c: 1, powers: {A: 2}}, {c: -0.2, powers: {A: 1}}, {c: 0.01}]}]}
        """
      })
  void roundingDoesNotStirASwarmOnTarget(String law) {
    assertThat(rates(chain(law), Math.nextUp(0.1), Math.nextDown(0.2), 0.7)).containsOnly(0);
  }

  @Test
  void aPolynomialIsClippedAtZeroAndAtItsCap() {
    Mission mission =
        chain(
            """
            {type: polynomial, variables: errors, max_rate: 5, rates: [
              {from: A, to: B, terms: [{c: 100, powers: {A: 2}}]},
              {from: B, to: A, terms: [{c: 1, powers: {B: 1}}]},
              {from: B, to: C, terms: [{c: 100, powers: {A: 1, C: 2}}, {c: 0.5}]}]}
            """);

    assertRates(rates(mission, .4, .1, .5), 5, 0, 1.7, 0);
    assertThat(Laws.of(mission).reach()).isEqualTo(Law.Reach.NEIGHBOURHOOD);
  }

  @Test
  void aPolynomialReachesNoFurtherThanItsTerms() {
    String law = "{type: polynomial, variables: shares, rates: [{from: B, to: C, terms: [%s]}]}";

    assertThat(Laws.of(chain(law.formatted("{c: 2}"))).reach()).isEqualTo(Law.Reach.NONE);
    Mission ends = chain(law.formatted("{c: 2, powers: {B: 1, C: 1}}"));
    assertThat(Laws.of(ends).reach()).isEqualTo(Law.Reach.EDGE);
    assertRates(rates(ends, .4, .1, .5), 0, 0, 0.1, 0);
  }

  @Test
  void aPolynomialSlowsDownOnlyBeyondItsMaxLag() {
    String law = "{type: polynomial, %s rates: [{from: A, to: B, terms: [{c: 6}]}]}";
    Law patient = Laws.of(chain(law.formatted("max_lag: 250 ms,")));

    assertThat(patient.rate(0, new View(0, 0.25))).isEqualTo(6);
    assertThat(patient.rate(0, new View(0, 1))).isEqualTo(1.5);
    assertThat(Laws.of(chain(law.formatted(""))).rate(0, new View(0, 1))).isEqualTo(6);
  }

  @Test
  void constantRatesAreInverseToTheTargetUnlessListed() {
    assertRates(rates(chain("constant"), 1, 0, 0), 1, 0.5, 0.5, 1.0 / 7);
    assertRates(rates(chain("constant").withTarget(0, 1, 4), 1, 0, 0), 1, 0, 1, 0.25);
    Mission listed = chain("{type: constant, max_rate: 2, rates: [[A, B, 4], [B, A, 1]]}");
    assertRates(rates(listed, 1, 0, 0), 2, 0.5, 0, 0);
  }

  @Test
  void aScheduleChangesAtTheEndOfEachPhase() {
    Law law =
        Laws.of(
            chain(
                """
                {type: schedule, phases: [
                  {until: 2, rates: [[A, B, 3]]}, {until: 5}, {until: 1 min, rates: [[A, B, 4]]}]}
                """));

    assertThat(IntStream.of(0, 1, 2, 5, 59, 60).mapToDouble(t -> law.rate(0, new View(t, 0))))
        .containsExactly(3.0, 3.0, 0.0, 4.0, 4.0, 0.0);
    assertThat(law.rate(1, new View(0, 0))).isZero();
    assertThat(IntStream.of(0, 2, 59, 60).mapToDouble(law::nextChangeSeconds))
        .containsExactly(2.0, 5.0, 60.0, Double.POSITIVE_INFINITY);
  }

  @Test
  void refusalsNameTheSitesAtFault() {
    assertRefused(parse(CHAIN + "one_way: [[A, C]]\nlaw: quadratic"), "A -> C is one-way");
    assertRefused(chain("linear").withTarget(0, 1, 0), "zero at A and C");
    assertRefused(chain("constant").withTarget(1, 0, 1), "{A} and {C}");
    assertRefused(chain("quadratic").withTarget(1e-300, 1, 1), "the target of A");
    assertRefused(
        chain("{type: schedule, max_rate: 1, phases: [{rates: [[B, C, 2]]}]}"),
        "B -> C is 2.0, above its max_rate");
  }

  @Test
  void onlyTheSeparateCheckLooksAtTheStart() {
    String map = "sites: {A: {target: 1}, B: {start: 1, target: 3}}\none_way: [[A, B]]\n";

    assertThat(Laws.of(parse(map)).reach()).isEqualTo(Law.Reach.ROUTES);
    assertThatThrownBy(() -> Laws.requireReachable(parse(map)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("25 robots too many at B to A");
    Mission typed = parse(map + "law: {type: polynomial, rates: []}");
    Laws.requireReachable(typed);
    assertThat(Laws.warnings(typed)).singleElement().asString().contains("cannot be reached");
  }

  @Test
  void warnsOfWhatWillNotComeRight() {
    assertThat(Laws.warnings(chain("quadratic"))).isEmpty();
    assertThat(Laws.warnings(parse(CHAIN + "robots: 15"))).isEmpty();
    assertWarned(CHAIN + "robots: 15\nlaw: quadratic", "whole number of robots at A and C");
    assertWarned(CHAIN + "travel_time: 3\nlaw: {type: schedule, phases: []}", "travel time");
    assertWarned(
        CHAIN + "law: {type: constant, rates: [[A, B, 2], [B, A, 1], [B, C, 1]]}",
        "differ at B and C");
  }

  private static void assertWarned(String mission, String text) {
    assertThat(Laws.warnings(parse(mission))).singleElement().asString().contains(text);
  }

  private static void assertRefused(Mission mission, String cause) {
    assertThatThrownBy(() -> Laws.of(mission))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static void assertRates(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-12));
  }

  private static double[] rates(Mission mission, double... shares) {
    Law law = Laws.of(mission);
    return IntStream.range(0, mission.graph().edges().size())
        .mapToDouble(edge -> law.rate(edge, new View(0, 0, shares)))
        .toArray();
  }

  private static Mission chain(String law) {
    return parse(CHAIN + "law: " + law);
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record View(double missionSeconds, double lagSeconds, double... shares)
      implements LocalView {
    @Override
    public double share(int site) {
      return shares[site];
    }

    @Override
    public double invitation(int edge) {
      return 0;
    }
  }
}
