package dev.roost.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.document.Documents;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialScenarioTest {
  private static final Mission PAIR =
      mission("{sites: {A: {target: 1, capacity: 200}, B: {}}, one_way: [[B, A]]}");

  @Test
  void everyTrialIsReadBackExactly() {
    Set<Class<?>> kinds = new HashSet<>();
    for (long seed = 1; seed <= 600; seed++) {
      Trial drawn = Trial.draw(seed);
      Mission mission = mission(MissionWriter.write(drawn.mission()));

      Trial read =
          TrialScenario.read(Documents.parse(TrialScenario.write(drawn), "scenario"), mission);

      assertThat(read)
          .isEqualTo(
              new Trial(
                  seed, mission, drawn.fleet(), drawn.link(), drawn.scenario(), drawn.theme()));
      assertThat(mission.sites()).isEqualTo(drawn.mission().sites());
      assertThat(mission.graph().edges()).isEqualTo(drawn.mission().graph().edges());
      read.scenario().episodes().forEach(episode -> kinds.add(episode.fault().getClass()));
    }
    assertThat(kinds).containsExactlyInAnyOrder(Fault.class.getPermittedSubclasses());
  }

  @Test
  void aRevisionMayDropTheLaneOfALift() {
    Mission ring =
        mission(
            """
            sites: {A: {target: 1}, B: {}, C: {}}
            links: [[A, B], [B, C], [C, A]]
            shared_capacity: {lift: {capacity: 1, links: [[A, B]]}}
            """);
    SplittableRandom random = new SplittableRandom(1);

    assertThat(Stream.generate(() -> RandomMissions.remap(random, ring)).limit(20))
        .map(revised -> mission(MissionWriter.write(revised)).sharedCapacities().size())
        .contains(0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          theme: floor                                | | 'seed' is missing
          seed: 1, theme: flor                        | | did you mean 'floor'
          seed: 1, theme: floor, loss: 2              | | from 0 to 1
          seed: 1, theme: floor, delay: 2 min         | | from 0 to 60 seconds
          seed: 1, theme: floor, console: 0.9         | | unknown release '0.9'
          seed: 1, theme: floor, releases: {0.1: 50%} | | release 0.1 cannot read a mission with capacity
          seed: 1, theme: floor | {at: 1, for: 1, type: zone_down, zone: z} | has no zone 'z'
          seed: 1, theme: floor | {at: 1, type: revise, mission: "sites: {C: {target: 1}}"} | only places and edges
          """)
  void aMistakeNamesItsFileAndCause(String stress, String fault, String cause) {
    String text = "{stress: {%s}, faults: [%s]}".formatted(stress, fault == null ? "" : fault);

    assertThatThrownBy(() -> TrialScenario.read(Documents.parse(text, "s.yaml"), PAIR))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.yaml:1", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {stress: {seed: 1, theme: floor}, faults: []}           | only 'roost simulate' repeats
          {faults: [{at: 1, for: 1, type: carry_off, robots: 1}]} | unknown fault 'carry_off'
          """)
  void isNoOrdinaryScenario(String text, String cause) {
    assertThatThrownBy(() -> ScenarioReader.read(Documents.parse(text, "s.yaml"), PAIR))
        .hasMessageContaining(cause);
  }

  private static Mission mission(String text) {
    return MissionReader.parse(text, "mission", warning -> {});
  }
}
