package dev.roost.console.brokers;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.core.wire.TopicNames;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.operator.BorderSite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The brokers that a mission needs, and the bridges between them.
 *
 * @param addresses by zone: its first choice, then its stand-bys
 */
record BrokerPlan(
    String swarm, Map<String, List<BrokerAddress>> addresses, List<BorderSite> border) {
  /** Stands for the whole map in a mission without zones. */
  static final String ONLY_ZONE = "main";

  BrokerPlan {
    List<BrokerAddress> own = addresses.values().stream().map(urls -> urls.get(0)).toList();
    for (BrokerAddress broker : own) {
      if (Collections.frequency(own, broker) > 1) {
        throw new InputException(
            "two zones name " + broker + " first; give each a broker of its own, or merge them");
      }
    }
  }

  static BrokerPlan single(Mission mission, List<BrokerAddress> addresses) {
    return new BrokerPlan(mission.name(), Map.of(ONLY_ZONE, addresses), List.of());
  }

  static BrokerPlan zoned(Mission mission) {
    Map<String, List<BrokerAddress>> addresses = new LinkedHashMap<>();
    mission
        .zoneBrokers()
        .forEach((zone, urls) -> addresses.put(zone, BrokerAddress.parseAll(urls)));
    for (Site site : mission.sites()) {
      if (!addresses.isEmpty() && !site.waypoint() && !addresses.containsKey(site.zone())) {
        throw new InputException(
            "site '%s' is in none of the zones %s; give it one"
                .formatted(site.name(), addresses.keySet()));
      }
    }
    if (addresses.size() > 1
        && addresses.values().stream().flatMap(List::stream).anyMatch(BrokerAddress::isWebSocket)) {
      throw new InputException(
          "Mosquitto's bridges cannot use WebSockets; give the zones mqtt:// or mqtts:// URLs");
    }
    return new BrokerPlan(mission.name(), addresses, BorderSite.of(mission));
  }

  /** The zone's name as one harmless word, for a folder, a connection or a login. */
  static String word(String zone) {
    return TopicNames.escape(zone).replaceFirst("^\\.", "%2E");
  }

  List<String> zones() {
    return List.copyOf(addresses.keySet());
  }

  /** An address that several zones name belongs to the one that names it first in its list. */
  List<PlannedBroker> brokers() {
    Map<BrokerAddress, PlannedBroker> owners = new LinkedHashMap<>();
    addresses.forEach(
        (zone, urls) -> {
          for (BrokerAddress url : urls) {
            PlannedBroker broker = new PlannedBroker(zone, urls.indexOf(url) + 1, url);
            owners.merge(url, broker, (was, now) -> now.rank() < was.rank() ? now : was);
          }
        });
    return List.copyOf(owners.values());
  }

  List<PlannedBroker> brokersOf(String zone) {
    return brokers().stream()
        .filter(broker -> broker.zone().equals(zone))
        .sorted(Comparator.comparingInt(PlannedBroker::rank))
        .toList();
  }

  /** From each broker of a zone to each of the next, so that any one on either side will do. */
  List<Bridge> bridges() {
    Map<List<String>, List<String>> sitesByZones = new LinkedHashMap<>();
    for (BorderSite site : border) {
      sitesByZones
          .computeIfAbsent(List.of(site.zone(), site.heardIn()), any -> new ArrayList<>())
          .add(site.site());
    }
    List<Bridge> bridges = new ArrayList<>();
    sitesByZones.forEach(
        (zones, sites) -> {
          for (PlannedBroker from : brokersOf(zones.get(0))) {
            brokersOf(zones.get(1)).forEach(to -> bridges.add(new Bridge(from, to, sites)));
          }
        });
    return bridges;
  }

  List<String> hostsOf(String zone) {
    return brokersOf(zone).stream().map(broker -> broker.address().host()).distinct().toList();
  }

  void requireTls(boolean tls) {
    for (List<BrokerAddress> brokers : addresses.values()) {
      for (BrokerAddress broker : brokers) {
        if (broker.tls() != tls) {
          throw new InputException(
              tls
                  ? broker
                      + " is not encrypted; write mqtts://HOST:8883, or add --lab for an open broker"
                  : broker
                      + " is encrypted, and a lab broker is not; write mqtt://HOST:1883, or drop --lab");
        }
      }
    }
  }
}
