package dev.roost.operator;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Bridges carry the sites that lay on a border when they were written, and no others. */
final class BorderCheck {
  private static final int MAX_NAMES = 8;

  private BorderCheck() {}

  /** Warns of border sites in the next mission that the bridges may not carry. */
  static List<String> warnings(Mission next, SwarmState state, WatchedBrokers watched) {
    Optional<Set<BorderSite>> current = state.mission().map(BorderSite::of).map(Set::copyOf);
    List<String> sites =
        BorderSite.of(next).stream()
            .filter(
                border ->
                    current
                        .map(known -> !known.contains(border))
                        .orElseGet(() -> isUnheardBeyond(border, next, state, watched)))
            .map(BorderSite::site)
            .distinct()
            .toList();
    if (sites.isEmpty()) {
      return List.of();
    }
    return List.of(
        "a zone's border has moved, to %s. Robots cannot cross there until the bridges carry those sites: unless you have, run 'roost provision' with this mission and install the brokers again"
            .formatted(Spelling.some(sites, MAX_NAMES)));
  }

  /** No broker holds the robots' own file, but what the bridges carry can be heard. */
  private static boolean isUnheardBeyond(
      BorderSite border, Mission next, SwarmState state, WatchedBrokers watched) {
    List<BrokerAddress> own = brokersOf(border.zone(), next);
    List<BrokerAddress> beyond = brokersOf(border.heardIn(), next);
    return state.swarmSize() > 0
        && watched.reachesAny(own)
        && watched.reachesAny(beyond)
        && !watched.hasHeardCensusOn(beyond, border.site());
  }

  private static List<BrokerAddress> brokersOf(String zone, Mission mission) {
    return BrokerAddress.parseAll(mission.zoneBrokers().getOrDefault(zone, List.of()));
  }
}
