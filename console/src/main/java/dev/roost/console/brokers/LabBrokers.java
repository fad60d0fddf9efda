package dev.roost.console.brokers;

import dev.roost.mission.Mission;
import java.util.LinkedHashMap;
import java.util.Map;

/** Open brokers, for a trusted network. */
public final class LabBrokers {
  private LabBrokers() {}

  /** The text of {@code mosquitto.conf} for each zone of the mission. */
  public static Map<String, String> configs(Mission mission) {
    return configs(BrokerPlan.zoned(mission));
  }

  static Map<String, String> configs(BrokerPlan plan) {
    plan.requireTls(false);
    Map<String, String> configs = new LinkedHashMap<>();
    plan.zones().forEach(zone -> configs.put(zone, new MosquittoConfig(plan, zone).open()));
    return configs;
  }
}
