package dev.roost.console.brokers;

import dev.roost.mission.Mission;
import java.util.LinkedHashMap;
import java.util.Map;

/** Open brokers, for a trusted network. */
public final class LabBrokers {
  private LabBrokers() {}

  /** The text of {@code mosquitto.conf} for each broker, by the name of its folder. */
  public static Map<String, String> configs(Mission mission) {
    return configs(BrokerPlan.zoned(mission));
  }

  static Map<String, String> configs(BrokerPlan plan) {
    plan.requireTls(false);
    Map<String, String> configs = new LinkedHashMap<>();
    for (PlannedBroker broker : plan.brokers()) {
      configs.put(broker.name(), new MosquittoConfig(plan, broker).open());
    }
    return configs;
  }
}
