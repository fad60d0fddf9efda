package dev.roost.robot;

import static dev.roost.core.wire.Topic.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.core.wire.Topic;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.robot.ZoneRouting.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ZoneRoutingTest {
  private static final Zone WEST = zone("west");
  private static final Zone MIDDLE = zone("middle");
  private static final Zone EAST = zone("east");
  private static final Mission CHAIN =
      MissionReader.parse(
          """
          zones: {w: {brokers: [west]}, m: {brokers: [middle]}, e: {brokers: [east]}}
          sites: {A: {target: 1, zone: w}, B: {zone: m}, C: {zone: m}, D: {zone: e}}
          links: [[A, B], [B, C], [C, D]]
          """,
          "chain",
          warning -> {});

  private final List<String> problems = new ArrayList<>();

  @Test
  void ordinaryRobotHearsNeighboursAcrossTheBorderAtHome() {
    Set<Topic> filters = Set.of(Topic.MISSION, Topic.presence(ANY, "me"), census("A"), census("B"));
    assertThat(routing(CHAIN, true).route(filters, WEST)).isEqualTo(Map.of(WEST, filters));
  }

  @Test
  void counterOfForeignSiteListensThereToo() {
    Topic roster = Topic.presence("B", ANY);
    Topic goodbyes = Topic.goodbye(ANY);
    Set<Topic> filters = Set.of(Topic.CONTROL, roster, goodbyes, census("B"), census("C"));
    assertThat(routing(CHAIN, true).route(filters, WEST))
        .isEqualTo(
            Map.of(
                WEST, Set.of(Topic.CONTROL, goodbyes, census("B")),
                MIDDLE, Set.of(Topic.CONTROL, roster, goodbyes, census("B"), census("C"))));
  }

  @Test
  void siteThatNoBridgeBringsIsHeardInItsOwnZone() {
    assertThat(routing(CHAIN, true).route(Set.of(census("D")), WEST)).containsOnlyKeys(EAST);
  }

  @Test
  void robotStaysWhereItIsForUnknownSiteOrUnusableZone() {
    Mission broken =
        CHAIN.toBuilder()
            .zoneBrokers(
                Map.of(
                    "w", List.of("ftp://x"), "m", List.of("a b", "middle"), "e", List.of("east")))
            .build();
    ZoneRouting routing = routing(broken, true);
    assertThat(List.of(routing.of("A"), routing.of("gone"), routing.of("B")))
        .containsExactly(zone("current"), zone("current"), MIDDLE);
    assertThat(problems).hasSize(2);
  }

  @Test
  void eachZoneAsksTheNextTwoForOrders() {
    assertThat(routing(CHAIN, true).othersToAsk(MIDDLE)).containsExactly(EAST, WEST);
    assertThat(routing(CHAIN, false).othersToAsk(zone("current"))).isEmpty();
  }

  @Test
  void zonesCanBeIgnored() {
    assertThat(routing(CHAIN, false).of("D")).isEqualTo(zone("current"));
  }

  private ZoneRouting routing(Mission mission, boolean followsZones) {
    ConnectionSettings connection =
        new ConnectionSettings(List.of(), followsZones, Credentials.ANONYMOUS);
    return new ZoneRouting(mission, connection, zone("current"), problems::add);
  }

  private static Zone zone(String host) {
    return new Zone(List.of(BrokerAddress.parse(host)), true);
  }

  private static Topic census(String site) {
    return Topic.census(site, ANY);
  }
}
