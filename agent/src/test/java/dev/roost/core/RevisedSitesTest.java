package dev.roost.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Alert;
import dev.roost.proto.Revision;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Indexes of sites and edges shift with such revisions, and a running agent holds many. */
class RevisedSitesTest {
  private boolean eager;
  private final LoneAgent lone = new LoneAgent((edge, view) -> eager ? 50 : 0);

  @BeforeEach
  void knowTheOldNeighbours() {
    lone.counts.putAll(Map.of("A", 1, "C", 1));
    lone.run(5);
  }

  @Test
  void movesToAnAddedSite() {
    revise("{N: {target: 1}, A: {}, B: {}, C: {}, D: {}}", "[[A, B], [B, C], [C, D], [B, N]]", "N");
    assertThat(moves()).containsExactly("B -> N");
  }

  @Test
  void stopsListeningToARemovedSiteAndNeverGoesThere() {
    revise("{B: {target: 1}, C: {}, D: {}}", "[[B, C], [C, D]]", "A");
    assertThat(moves()).isEmpty();
    assertThat(lone.all(Output.Unsubscribe.class))
        .extracting(Output.Unsubscribe::filter)
        .contains(Topic.census("A", Topic.ANY));
  }

  @Test
  void staysAtItsSiteWhenTheSitesAreReordered() {
    revise("{D: {target: 1}, C: {}, B: {}, A: {}}", "[[A, B], [B, C], [C, D]]", "A");
    assertThat(moves()).containsExactly("B -> A");
  }

  @Test
  void isOffTheMapWhileItsOwnSiteIsGone() {
    revise("{C: {target: 1}, D: {}}", "[[C, D]]", "C");
    assertThat(lone.alerts).contains(Alert.ALERT_OFF_MAP);
    assertThat(moves()).isEmpty();

    revise("{C: {target: 1}, B: {}}", "[[B, C]]", "C");
    assertThat(lone.alerts).doesNotContain(Alert.ALERT_OFF_MAP);
    assertThat(moves()).containsExactly("B -> C");
  }

  /** From then on, only the robot's own site and this other one have counters. */
  private void revise(String sites, String links, String counted) {
    lone.countersMission = "{name: bench, sites: " + sites + ", links: " + links + "}";
    long number = lone.agent.memory().revision().getNumber() + 1;
    Revision revision =
        Revision.newBuilder().setNumber(number).setText(lone.countersMission).build();
    lone.receive(Topic.MISSION, Wire.wrap(revision));
    lone.counts.clear();
    lone.counts.putAll(Map.of("B", 5, counted, 0));
    eager = true;
    lone.run(5);
  }

  private List<String> moves() {
    return lone.all(Output.Go.class).stream()
        .map(go -> go.move().from().name() + " -> " + go.move().to().name())
        .toList();
  }
}
