package dev.roost.adapter.drive.vda5050;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.mission.Site;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes the messages that go to a vehicle. */
final class VehicleOrders {
  private static final String ID_PREFIX = "roost-";

  private final VehicleSettings vehicle;
  private final Map<String, Long> sentByTopic = new HashMap<>();
  private String version = "2.0.0";

  VehicleOrders(VehicleSettings vehicle) {
    this.vehicle = vehicle;
  }

  /** Move numbers will not do: they start again with the agent, and a vehicle ignores a repeat. */
  static String newId() {
    return ID_PREFIX + UUID.randomUUID();
  }

  static boolean isRoosts(String orderId) {
    return orderId.startsWith(ID_PREFIX);
  }

  /** Some vehicles refuse any version but their own. */
  void matchVersion(LenientJson message) {
    if (message.text("version").matches("2(\\.\\d{1,4}){1,2}")) {
      version = message.text("version");
    }
  }

  /** An order along the route. With no map, its nodes have no positions. */
  BrokerMessage order(String orderId, List<Site> route, String map) {
    JsonArray nodes = new JsonArray();
    JsonArray edges = new JsonArray();
    for (int i = 0; i < route.size(); i++) {
      nodes.add(node(route.get(i), 2 * i, map));
      if (i > 0) {
        edges.add(edge(route.get(i - 1), route.get(i), 2 * i - 1));
      }
    }
    JsonObject order = new JsonObject();
    order.addProperty("orderId", orderId);
    order.addProperty("orderUpdateId", 0);
    order.add("nodes", nodes);
    order.add("edges", edges);
    return message("order", order);
  }

  BrokerMessage cancelOrder() {
    return instantAction("cancelOrder", "HARD");
  }

  BrokerMessage stateRequest() {
    return instantAction("stateRequest", "NONE");
  }

  // Vehicles differ in two names, so both are sent: the schema of 2.0 has actionName where its
  // text has actionType, and some keep instantActions from 1.1 in place of actions.
  private BrokerMessage instantAction(String type, String blockingType) {
    JsonObject action = new JsonObject();
    action.addProperty("actionId", newId());
    action.addProperty("actionType", type);
    action.addProperty("actionName", type);
    action.addProperty("blockingType", blockingType);
    JsonArray actions = new JsonArray();
    actions.add(action);
    JsonObject body = new JsonObject();
    body.add("actions", actions);
    body.add("instantActions", actions);
    return message("instantActions", body);
  }

  private static JsonObject node(Site site, int sequenceId, String map) {
    JsonObject node = released(sequenceId);
    node.addProperty("nodeId", site.name());
    if (site.position() != null && !map.isEmpty()) {
      JsonObject position = new JsonObject();
      position.addProperty("x", site.position().x());
      position.addProperty("y", site.position().y());
      position.addProperty("mapId", map);
      node.add("nodePosition", position);
    }
    return node;
  }

  private static JsonObject edge(Site from, Site to, int sequenceId) {
    JsonObject edge = released(sequenceId);
    edge.addProperty("edgeId", from.name() + "-" + to.name());
    edge.addProperty("startNodeId", from.name());
    edge.addProperty("endNodeId", to.name());
    return edge;
  }

  private static JsonObject released(int sequenceId) {
    JsonObject element = new JsonObject();
    element.addProperty("sequenceId", sequenceId);
    element.addProperty("released", true);
    element.add("actions", new JsonArray());
    return element;
  }

  private BrokerMessage message(String topic, JsonObject body) {
    body.addProperty("headerId", sentByTopic.merge(topic, 1L, Long::sum));
    body.addProperty("timestamp", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
    body.addProperty("version", version);
    body.addProperty("manufacturer", vehicle.manufacturer());
    body.addProperty("serialNumber", vehicle.serialNumber());
    return new BrokerMessage(vehicle.topic(topic), body.toString().getBytes(UTF_8), 0, false);
  }
}
