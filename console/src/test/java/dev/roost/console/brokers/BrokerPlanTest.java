package dev.roost.console.brokers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.InputException;
import dev.roost.mission.MissionReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrokerPlanTest {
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
  void eachZoneSendsItsOwnBorderStraightToItsNeighbours() {
    String ring = "links: [[x1, y1], [x1, y2], [y1, z1], [y2, z1], [z2, x2], [x1, x2], [z1, z2]]";
    assertThat(bridges(THREE_ZONES + ring))
        .containsExactlyInAnyOrder(
            "x>y [x1]", "x>z [x2]", "y>x [y1, y2]", "y>z [y1, y2]", "z>y [z1]", "z>x [z2]");
  }

  @Test
  void partsThatNoEdgeJoinsStillExchangeTheirSizes() {
    assertThat(bridges(THREE_ZONES + "links: [[x1, x2], [y1, y2], [z1, z2]]"))
        .containsExactlyInAnyOrder("x>y [x1]", "y>x [y1]", "y>z [y1]", "z>y [z1]");
  }

  @Test
  void standbysAreBridgedLikeTheFirstButAnotherZonesBrokerIsNoStandby() {
    assertThat(
            bridges(
                """
                zones: {x: {brokers: [x.test, y.test, spare.test]}, y: {brokers: [y.test, x.test]}}
                sites: {A: {zone: x, target: 1}, B: {zone: y}}
                links: [[A, B]]
                """))
        .containsExactlyInAnyOrder("x>y [A]", "x@3>y [A]", "y>x [B]", "y>x@3 [B]");
  }

  @Test
  void twoZonesCannotShareABroker() {
    assertThatThrownBy(() -> bridges(THREE_ZONES.replace("y.test", "x.test")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("two zones name mqtt://x.test:1883");
  }

  private static List<String> bridges(String mission) {
    return BrokerPlan.zoned(MissionReader.parse(mission, "test", warning -> {})).bridges().stream()
        .map(bridge -> bridge.from().name() + ">" + bridge.to().name() + " " + bridge.sites())
        .toList();
  }
}
