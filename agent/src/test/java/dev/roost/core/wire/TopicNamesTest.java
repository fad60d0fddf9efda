package dev.roost.core.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopicNamesTest {
  private final TopicNames names = new TopicNames("my swarm");

  @Test
  void spellsTopicsAndFilters() {
    assertThat(names.name(Topic.census("Halle Süd", "r1")))
        .isEqualTo("roost/my%20swarm/census/Halle%20S%C3%BCd/r1");
    assertThat(names.name(Topic.presence(Topic.ANY, "r1")))
        .isEqualTo("roost/my%20swarm/presence/+/r1");
    assertThat(names.name(Topic.goodbye("r1"))).isEqualTo("roost/my%20swarm/goodbye/r1");
    assertThat(names.name(Topic.MISSION)).isEqualTo("roost/my%20swarm/mission");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "01", "1e3", "Halle Süd", "a/b", "#1", "+", "$SYS", "100%", "🦉"})
  void anyNameStaysOneLevelAndComesBack(String name) {
    Topic topic = Topic.presence(name, name);
    assertThat(names.name(topic)).matches("roost/my%20swarm/presence(/[\\w%.~-]+){2}");
    assertThat(names.parse(names.name(topic))).contains(topic);
  }

  /** A second spelling of an id would get past an access list that goes by the first. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "census/A/%721",
        "CENSUS/A/r1",
        "census/A/",
        "census/A/%",
        "census/A",
        "other",
        ""
      })
  void refusesAnyOtherSpelling(String rest) {
    assertThat(names.parse("roost/my%20swarm/" + rest)).isEmpty();
  }
}
