package dev.roost.console.brokers;

import dev.roost.core.wire.Topic;
import dev.roost.core.wire.TopicNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes one zone's Mosquitto ACL file. Every login has rules of its own, because {@code pattern}
 * rules apply to all users and would let the observer pose as a robot.
 */
final class AccessList {
  private static final List<Topic> ORDERS = List.of(Topic.MISSION, Topic.CONTROL);

  private final TopicNames topics;
  private final StringBuilder text =
      new StringBuilder("# Written by 'roost provision', which overwrites it.\n");

  private AccessList(String swarm) {
    topics = new TopicNames(swarm);
  }

  static String of(BrokerPlan plan, String zone, List<String> robots) {
    AccessList list = new AccessList(plan.swarm());
    list.allow(KnownLogins.OPERATOR, ORDERS);
    list.allow(KnownLogins.OBSERVER, List.of());
    Map<String, List<Topic>> carried = new LinkedHashMap<>();
    for (Bridge bridge : plan.bridges()) {
      if (bridge.to().zone().equals(zone)) {
        carried.put(KnownLogins.bridgeUser(bridge), bridge.topics());
      }
    }
    carried.forEach(list::allow);
    robots.forEach(robot -> list.allow(robot, topicsOf(robot)));
    return list.text.toString();
  }

  private static List<Topic> topicsOf(String robot) {
    return List.of(
        Topic.presence(Topic.ANY, robot),
        Topic.census(Topic.ANY, robot),
        Topic.relay(Topic.ANY, robot),
        Topic.catchUp(Topic.ANY, robot),
        Topic.claim(Topic.ANY, robot),
        Topic.ledger(Topic.ANY, robot),
        Topic.goodbye(robot));
  }

  private void allow(String user, List<Topic> writable) {
    text.append("\nuser %s\ntopic read %s\n".formatted(user, topics.everything()));
    writable.forEach(topic -> text.append("topic write ").append(topics.name(topic)).append('\n'));
  }
}
