package dev.roost.mission;

import static dev.roost.mission.LawSpec.NO_CAP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.mission.LawSpec.EdgePolynomial;
import dev.roost.mission.LawSpec.EdgeRate;
import dev.roost.mission.LawSpec.Phase;
import dev.roost.mission.LawSpec.Term;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LawFormatTest {
  static Stream<Arguments> laws() {
    List<EdgeRate> rates = List.of(new EdgeRate(0, 1, 0.1), new EdgeRate(2, 1, 1e-9));
    List<Term> terms = List.of(new Term(-1.5, List.of(0, 0, 2)), new Term(2, List.of()));
    return Stream.of(
        Arguments.of("settle", new LawSpec.Settle(1, 1)),
        Arguments.of("{type: settle, gain: 0.5, max_rate: .inf}", new LawSpec.Settle(0.5, NO_CAP)),
        Arguments.of("Quadratic", new LawSpec.Quadratic(10, NO_CAP)),
        Arguments.of("{type: quadratic, gain: 2, max_rate: 3}", new LawSpec.Quadratic(2, 3)),
        Arguments.of("{type: linear}", new LawSpec.Linear(1, 1)),
        Arguments.of("{type: linear, max_rate: .inf}", new LawSpec.Linear(1, NO_CAP)),
        Arguments.of("{type: constant}", new LawSpec.Constant(List.of(), 1)),
        Arguments.of(
            "{type: constant, rates: [[A, B, 0.1], {from: C, to: B, rate: 1e-9}]}",
            new LawSpec.Constant(rates, NO_CAP)),
        Arguments.of(
            "{type: schedule, phases: [{until: 2 min}, {rates: [[A, B, 0.1], [C, B, 1e-9]]}]}",
            new LawSpec.Schedule(
                List.of(new Phase(120, List.of()), new Phase(Double.POSITIVE_INFINITY, rates)),
                NO_CAP)),
        Arguments.of(
            """
            {type: polynomial, variables: shares, max_rate: 4, max_lag: 0.5, rates: [
              {from: B, to: A, terms: [{c: -1.5, powers: {C: 1, A: 2, B: 0}}, {c: 2}]}]}
            """,
            new LawSpec.Polynomial(
                LawSpec.Variables.SHARES, List.of(new EdgePolynomial(1, 0, terms)), 4, 0.5)));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void readsAndWritesBack(String text, LawSpec expected) {
    Mission mission = withLaw(text);

    assertThat(mission.law()).isEqualTo(expected);
    assertThat(parse(MissionWriter.write(mission)).law()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          quadratik                                                  | did you mean 'quadratic'
          {gain: 2}                                                  | 'type' is missing
          {type: quadratic, gain: 0}                                 | must be above 0
          {type: quadratic, max_rate: -1}                            | must be above 0
          {type: quadratic, rates: []}                               | unknown key 'rates'
          {type: constant, gain: 2}                                  | unknown key 'gain'
          polynomial                                                 | --method sos
          {type: schedule}                                           | --method schedule
          {type: constant, rates: [[A, C, 1]]}                       | no edge from 'A' to 'C'
          {type: constant, rates: [[A, B, 1], [A, B, 2]]}            | given twice
          {type: constant, rates: [[A, B, -1]]}                      | negative
          {type: constant, rates: [[A, B]]}                          | two sites and a number
          {type: schedule, phases: [{until: 5}, {until: 5}]}         | would never run
          {type: schedule, phases: [{rates: []}, {until: 5}]}        | would never run
          {type: polynomial, variables: counts, rates: []}           | 'counts'
          {type: polynomial, rates: [{from: A, to: B, terms: [{}]}]} | 'c' is missing
          """)
  void explainsMistakes(String law, String cause) {
    assertRefused(law, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "C: 2, a robot at 'A' cannot see 'C'",
    "D: 2, unknown site 'D'",
    "A: 1.5, whole number",
    "A: -1, whole number"
  })
  void refusesAPowerThatARobotCannotCompute(String power, String cause) {
    assertRefused(
        "{type: polynomial, rates: [{from: A, to: B, terms: [{c: 1, powers: {%s}}]}]}"
            .formatted(power),
        cause);
  }

  private static void assertRefused(String law, String cause) {
    assertThatThrownBy(() -> withLaw(law))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("mission.yaml:3")
        .hasMessageContaining(cause);
  }

  private static Mission withLaw(String law) {
    return parse("sites: {A: {target: 1}, B: {}, C: {}}\nlinks: [[A, B], [B, C]]\nlaw: " + law);
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "mission.yaml", warning -> {});
  }
}
