package dev.roost.console.brokers;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.core.wire.TopicNames;
import dev.roost.mission.Mission;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The brokers that a mission needs, and the bridges between them.
 *
 * @param addresses by zone: its own broker, then those that its robots fall back on
 */
record BrokerPlan(String swarm, Map<String, List<BrokerAddress>> addresses, List<Bridge> bridges) {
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
    return new BrokerPlan(mission.name(), addresses, ZoneTree.bridges(mission));
  }

  /** The zone's name as one harmless word, for a folder, a connection or a login. */
  static String word(String zone) {
    return TopicNames.escape(zone).replaceFirst("^\\.", "%2E");
  }

  List<String> zones() {
    return List.copyOf(addresses.keySet());
  }

  BrokerAddress brokerOf(String zone) {
    return addresses.getOrDefault(zone, List.of()).get(0);
  }

  /** The zone's addresses, less those that are other zones' brokers. */
  List<String> hostsOf(String zone) {
    List<BrokerAddress> others =
        zones().stream().filter(z -> !z.equals(zone)).map(this::brokerOf).toList();
    return addresses.getOrDefault(zone, List.of()).stream()
        .filter(broker -> !others.contains(broker))
        .map(BrokerAddress::host)
        .distinct()
        .toList();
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
