package dev.roost.mission;

import static java.util.stream.Collectors.joining;

import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.document.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code zones} of a mission file: each zone's broker URLs. */
final class ZoneFormat {
  private ZoneFormat() {}

  static Map<String, List<String>> read(Node zones) {
    Map<String, List<String>> zoneBrokers = new LinkedHashMap<>();
    for (Node.Entry zone : zones.entries()) {
      Node brokers = zone.value().fields("brokers").require("brokers");
      List<Node> urls =
          brokers.isScalar() && !brokers.isNull() ? List.of(brokers) : brokers.items();
      if (urls.isEmpty()) {
        throw brokers.error(
            "zone " + Spelling.quote(zone.name()) + " has no broker; add one, as mqtt://host:1883");
      }
      zoneBrokers.put(MissionLimits.name(zone.key()), urls.stream().map(Node::text).toList());
    }
    return zoneBrokers;
  }

  static String write(Map<String, List<String>> zoneBrokers) {
    return zoneBrokers.isEmpty()
        ? ""
        : zoneBrokers.entrySet().stream()
            .map(zone -> Yaml.flow(zone.getKey()) + ": {brokers: " + Yaml.flow(zone.getValue()))
            .collect(joining("}\n  ", "zones:\n  ", "}\n"));
  }
}
