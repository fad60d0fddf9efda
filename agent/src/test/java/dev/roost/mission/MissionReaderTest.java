package dev.roost.mission;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.graph.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MissionReaderTest {
  private static final String CLEAN =
      """
      name: depot
      robots: 1000
      duration: 90
      zones:
        east: {brokers: ["mqtt://a:1883"]}
      sites:
        A: {target: 0.125, start: 1, position: [1.5, -2.5], zone: east}
        B: {target: 0.875, zone: east}
        C: {zone: east}
      links: [[A, B], [B, C, 12.5]]
      one_way: [{from: C, to: A, travel_time: 3}]
      travel_time: 0.5
      law: {type: linear, gain: 2.5, max_rate: 4}
      """;

  private static final String HAND_TYPED =
      """
      NAME: depot
      Robots: 1,000
      DURATION: 1,5 min
      Zones:
        east: {Brokers: "mqtt://a:1883"}

      SITES:
        A: {Target: 12,5%, Start: 100 %, POSITION: [1,5, -2,5], Zone: east}
        B: {TARGET: 0,875, zone: east}
        C: {zone: east, start: }
      LINKS: [[A, B], [B, C, 12,5]]
      One-Way: [{From: C, To: A, TRAVEL_TIME: 3 s}]
      Travel Time: 0,5
      Law: {Type: LINEAR, GAIN: 2,5, maxRate: 4}
      """;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsEveryKey() {
    Mission mission = parse(CLEAN);

    assertThat(mission.name()).isEqualTo("depot");
    assertThat(mission.robots()).isEqualTo(1000);
    assertThat(mission.durationSeconds()).hasValue(90);
    assertThat(mission.zoneBrokers()).isEqualTo(Map.of("east", List.of("mqtt://a:1883")));
    assertThat(mission.sites())
        .containsExactly(
            new Site("A", 0.125, 1, new Site.Position(1.5, -2.5), "east"),
            new Site("B", 0.875, 0, null, "east"),
            new Site("C", 0, 0, null, "east"));
    assertThat(mission.graph().edges())
        .containsExactly(
            new Edge(0, 1, 0.5),
            new Edge(1, 0, 0.5),
            new Edge(1, 2, 12.5),
            new Edge(2, 0, 3),
            new Edge(2, 1, 12.5));
    assertThat(mission.law()).isEqualTo(new LawSpec.Linear(2.5, 4));
    assertThat(warnings).isEmpty();
  }

  @Test
  void needsOnlySitesAndReadsJson() {
    Mission mission =
        parse("{\"$schema\":\"x\",\"sites\":{\"a\\/b \\u00fc\":{\"target\":1},\"B\":null}}");

    assertThat(mission.graph().sites()).containsExactly("a/b ü", "B");
    assertThat(mission.startCounts(mission.robots())).containsExactly(50, 50);
    assertThat(mission.law()).isEqualTo(LawSpec.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "tr-TR", "ar-EG"})
  void aHandTypedFileGivesTheSameMissionInAnyLocale(String tag) {
    String expected = MissionWriter.write(parse(CLEAN));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(MissionWriter.write(parse(HAND_TYPED))).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesStayExactlyThemselves() {
    Mission mission =
        parse(
            """
            sites: {no: {target: 1}, No: {}, 01: {}, 1: {}, 1e3: {}, Halle Süd: {}, a/b: {}, "#1": {}, null: {}}
            one_way: [[no, No], [01,1], [1e3, Halle Su\u0308d], [a/b, "#1"], {from: null, to: no}]
            """);

    assertThat(IntStream.range(0, 5).mapToObj(mission.graph()::describe))
        .containsExactly("no -> No", "01 -> 1", "1e3 -> Halle Süd", "a/b -> #1", "null -> no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          robots: 1000  | robtos: 1000      | 2: unknown key 'robtos'; did you mean 'robots'?
          robots: 1000  | colour: red       | 2: unknown key 'colour'; use one of: name, robots
          robots: 1000  | Name: other       | 2: 'Name' is given twice, first on line 1
          robots: 1000  | robots: 0         | 2: robots '0' must be a whole number from 1 to 100000000
          robots: 1000  | robots: 1e12      | 2: robots '1e12' must be a whole number
          robots: 1000  | `format: 2\\nx: 1` | 2: this mission has format 2, and this Roost reads only format 1
          duration: 90  | duration: 0       | 3: duration must be above 0
          target: 0.875 | target: -1        | 8: target '-1' is negative; use 0 or more
          target: 0.875 | target: lots      | 8: target 'lots' is not a number
          target: 0.875 | target:0.875      | 8: 'target:0.875' needs a space after its colon
          target: 0.875 | traget: 1         | 8: unknown key 'traget'; did you mean 'target'?
          C: {zone: east} | B: {zone: east} | 9: 'B' is given twice, first on line 8
          C: {zone: east} | C: {}           | 9: site 'C' has no zone
          C: {zone: east} | C: {zone: eats} | 9: unknown zone 'eats'; did you mean 'east'?
          C: {zone: east} | C: 0.5          | 9: write site 'C' with keys
          C: {zone: east} | "C\\t": {}       | 9: the name 'C\\x09' holds a line break or a control
          ["mqtt://a:1883"] | []            | 5: zone 'east' has no broker
          [1.5, -2.5]   | [1,5,2]           | 7: a position is two numbers
          [A, B]        | [A, b]            | 10: unknown site 'b'; did you mean 'B'?
          [A, B]        | [A, Z]            | 10: unknown site 'Z'; use a name from the mission's sites
          [A, B]        | [A, "#1"]         | 10: unknown site '#1'; put quotes around it under 'sites' too
          [A, B]        | [A, A]            | 10: the edge from 'A' to 'A' leads nowhere
          [A, B]        | [A, B, C]         | 10: each edge is two sites
          [A, B]        | A, B              | 10: each edge is two sites
          [A, B]        | [A, C]            | 11: the edge from 'C' to 'A' is also given on line 10, with another time
          """)
  void namesTheLineTheCauseAndTheFix(String good, String bad, String message) {
    assertRefused(CLEAN.replace(good, bad.replace("\\n", "\n")), "mission.yaml:" + message);
  }

  @Test
  void refusesWhatIsNoMission() {
    assertRefused("# nothing yet", "the file is empty");
    assertRefused("from,to\nA,B", "this is not a mission");
    assertRefused("levels: {L1: {}}", "roost import");
    assertRefused("name: x", "'sites' is missing");
    assertRefused("sites: {A: {start: 1}}", "no site has a target above 0");
    assertRefused("sites: {A: {target: 10%}, B: {target: 90}}", "'90' has no % sign");
    assertRefused("sites: {A: {target: 1e308}, B: {target: 1e308}}", "too large to add up");
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    String sites =
        IntStream.rangeClosed(0, MissionLimits.MAX_SITES)
            .mapToObj(site -> " s" + site + ":\n")
            .collect(joining());

    assertRefused("sites:\n" + sites, "limit of 50000");
    assertRefused("sites: {" + "x".repeat(129) + ": {target: 1}}", "limit of 128 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          100 | 0.5  | 0.45 | the targets sum to 0.95, not 1
          100 | 50%  | 45%  | the targets sum to 95%, not 100%
          100 | 50   | 45   | the targets sum to 95, not 100
          95  | 50   | 45   |
          100 | 48   | 48   |
          100 | 0.33 | 0.66 |
          100 | 3    | 1    |
          100 | 1    | 1    |
          """)
  void warnsOfSharesThatMakeNoWhole(int robots, String a, String b, String warning) {
    parse("robots: %s\nsites: {A: {target: %s}, B: {target: %s}}".formatted(robots, a, b));

    assertThat(warnings)
        .isEqualTo(
            warning == null
                ? List.of()
                : List.of("mission.yaml:2: " + warning + "; they are scaled to the whole swarm"));
  }

  @Test
  void aRepeatedLinkCountsOnce() {
    assertThat(parse("sites: {A: {target: 1}, B: }\nlinks: [[A, B], [B, A]]").graph().edges())
        .hasSize(2);
    assertThat(warnings).singleElement().asString().endsWith("it counts once");
  }

  private Mission parse(String text) {
    return MissionReader.parse(text, "mission.yaml", warnings::add);
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
