package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * How a robot has been told to reach its swarm.
 *
 * <p>A mission's zones win over the given brokers. A robot that stayed on one broker while the rest
 * followed the zones would hear nobody at the other zones' sites, and report them as empty.
 */
record ConnectionSettings(List<BrokerAddress> brokers, boolean followsZones, Credentials access) {
  Map<String, List<String>> zonesOf(Mission mission) {
    return followsZones ? mission.zoneBrokers() : Map.of();
  }

  /** Every broker that the robot may use under this mission. */
  List<BrokerAddress> allBrokers(Mission mission) {
    return zonesOf(mission).isEmpty() ? brokers : BrokerAddress.ofZones(mission);
  }

  /** Refuses at the start what could never connect. */
  void check(Mission mission, Consumer<String> warnings) {
    List<BrokerAddress> used = allBrokers(mission);
    if (!used.containsAll(brokers)) {
      warnings.accept("the mission's zones name their own brokers, so the given one is not used");
    }
    if (used.isEmpty()) {
      throw new InputException("no broker is given; add one, as in --broker mqtt://HOST:1883");
    }
    used.forEach(access::check);
  }
}
