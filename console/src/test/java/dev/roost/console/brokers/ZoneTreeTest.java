package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZoneTreeTest {
  private static final String THREE_ZONES =
      """
      zones: {x: {brokers: x.test}, y: {brokers: y.test}, z: {brokers: z.test}}
      sites:
        x1: {zone: x, target: 1}
        x2: {zone: x, target: 1}
        y1: {zone: y, target: 1}
        y2: {zone: y, target: 1}
        z1: {zone: z, target: 1}
        z2: {zone: z, target: 1}
      """;

  @Test
  void aRingLosesItsNarrowestBorderWhoseTrafficGoesRound() {
    Mission ring =
        parse(
            THREE_ZONES
                + "links: [[x1, y1], [x1, y2], [y1, z1], [y2, z1], [z2, x2], [x1, x2], [z1, z2]]");

    assertThat(ZoneTree.bridges(ring))
        .containsExactly(
            new Bridge("y", "x", List.of("y1", "y2", "z2"), List.of("x1", "x2")),
            new Bridge("z", "y", List.of("z1", "z2"), List.of("x2", "y1", "y2")));
  }

  @Test
  void partsThatNoEdgeJoinsStillExchangeTheirSizes() {
    Mission islands = parse(THREE_ZONES + "links: [[x1, x2], [y1, y2], [z1, z2]]");

    assertThat(ZoneTree.bridges(islands))
        .containsExactly(
            new Bridge("y", "x", List.of("y1"), List.of("x1")),
            new Bridge("z", "y", List.of("z1"), List.of("y1")));
  }

  @Test
  void twoZonesCannotShareABroker() {
    Mission shared = parse(THREE_ZONES.replace("y.test", "x.test"));

    assertThatThrownBy(() -> LabBrokers.configs(shared))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two zones name mqtt://x.test:1883");
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }
}
