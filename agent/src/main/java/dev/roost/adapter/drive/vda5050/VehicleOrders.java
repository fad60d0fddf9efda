package dev.roost.adapter.drive.vda5050;

import static dev.roost.adapter.drive.vda5050.VehicleProfile.ISAAC;
import static dev.roost.adapter.drive.vda5050.VehicleProfile.LEGACY;
import static dev.roost.adapter.drive.vda5050.VehicleProfile.STANDARD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.graph.Edge;
import dev.roost.mission.Site;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Writes the messages that go to a vehicle, in the names of its version and profile. */
final class VehicleOrders {
  private static final String ID_PREFIX = "roost-";
  private static final int ACTIONS_PER_CLEARING = 8;

  private final VehicleSettings vehicle;
  private final Map<String, Long> sentByTopic = new HashMap<>();
  private VehicleHeader header;

  /** An earlier run may have left some. */
  private int unclearedActions = ACTIONS_PER_CLEARING;

  VehicleOrders(VehicleSettings vehicle) {
    this.vehicle = vehicle;
    header = vehicle.presumedHeader();
  }

  /** Move numbers will not do: they start again with the agent, and a vehicle ignores a repeat. */
  static String newId() {
    return ID_PREFIX + UUID.randomUUID();
  }

  static boolean isRoosts(String id) {
    return id.startsWith(ID_PREFIX);
  }

  void matchHeader(LenientJson message) {
    header = header.updatedBy(message);
  }

  /** 2.0 does not define the action, though many of its vehicles know it. */
  boolean definesFactsheetRequest() {
    return !header.isBefore21();
  }

  /**
   * A vehicle of 3.0 lists each instant action in its state until it is told to clear them. They
   * are counted here, since that state may have grown too large to read.
   */
  Optional<BrokerMessage> clearingIfDue() {
    if (!header.isVersion3() || is(ISAAC) || unclearedActions < ACTIONS_PER_CLEARING) {
      return Optional.empty();
    }
    unclearedActions = 0;
    return Optional.of(instantAction("clearInstantActions", newId()));
  }

  /** An order or an update, with the nodes from this index on. */
  BrokerMessage order(
      String orderId, int updateId, List<OrderNode> route, int first, Set<OptionalField> fields) {
    JsonArray nodes = new JsonArray();
    JsonArray edges = new JsonArray();
    for (int i = first; i < route.size(); i++) {
      nodes.add(node(route.get(i), 2 * i, fields));
      if (i > first) {
        edges.add(edge(route.get(i - 1), route.get(i), 2 * i - 1, fields));
      }
    }
    JsonObject order = new JsonObject();
    order.addProperty("orderId", orderId);
    order.addProperty("orderUpdateId", updateId);
    order.add("nodes", nodes);
    order.add("edges", edges);
    return message("order", order);
  }

  BrokerMessage cancelOrder() {
    return instantAction("cancelOrder", newId());
  }

  BrokerMessage instantAction(String type, String id) {
    unclearedActions = Math.min(unclearedActions + 1, ACTIONS_PER_CLEARING);
    JsonObject action = new JsonObject();
    action.addProperty("actionId", id);
    action.addProperty("actionType", type);
    boolean blocks = !header.isVersion3() && !type.endsWith("Request");
    action.addProperty("blockingType", blocks ? "HARD" : "NONE");
    if (is(LEGACY)) {
      action.addProperty("actionName", type);
    }
    JsonArray actions = new JsonArray();
    actions.add(action);
    JsonObject body = new JsonObject();
    if (!is(ISAAC)) {
      body.add("actions", actions);
    }
    // The list's name in 1.1, which some vehicles of 2.0 have kept.
    if (!is(STANDARD) || header.isBefore21()) {
      body.add("instantActions", actions);
    }
    return message("instantActions", body);
  }

  private JsonObject node(OrderNode node, int sequenceId, Set<OptionalField> fields) {
    JsonObject json = released(sequenceId);
    json.addProperty("nodeId", node.name());
    Site.Position at = node.site().position();
    if (at == null || node.map() == null || !fields.contains(OptionalField.POSITION)) {
      return json;
    }
    JsonObject position = new JsonObject();
    position.addProperty("x", at.x());
    position.addProperty("y", at.y());
    position.addProperty("mapId", node.map());
    if (fields.contains(OptionalField.DEVIATION_XY)) {
      position.add("allowedDeviationXY", deviation(node.deviationMetres()));
      if (is(LEGACY)) {
        position.addProperty("allowedDeviationXy", node.deviationMetres());
      }
    }
    if (fields.contains(OptionalField.THETA) && !is(LEGACY)) {
      // Some vehicles drop an order that has no orientation. Any will do.
      position.addProperty("theta", node.headingRadians());
      if (fields.contains(OptionalField.DEVIATION_THETA)) {
        position.addProperty("allowedDeviationTheta", Math.PI);
      }
    }
    json.add("nodePosition", position);
    return json;
  }

  private JsonElement deviation(double metres) {
    if (!header.isVersion3()) {
      return new JsonPrimitive(metres);
    }
    JsonObject ellipse = new JsonObject();
    ellipse.addProperty("a", metres);
    ellipse.addProperty("b", metres);
    ellipse.addProperty("theta", 0.0);
    return ellipse;
  }

  private JsonObject edge(OrderNode from, OrderNode to, int sequenceId, Set<OptionalField> fields) {
    Edge lane = requireNonNull(to.lane());
    JsonObject edge = released(sequenceId);
    edge.addProperty(
        "edgeId", Objects.requireNonNullElse(lane.id(), from.name() + "-" + to.name()));
    if (!header.isVersion3()) {
      edge.addProperty("startNodeId", from.name());
      edge.addProperty("endNodeId", to.name());
    }
    if (Double.isFinite(lane.maxSpeed()) && fields.contains(OptionalField.SPEED)) {
      edge.addProperty(header.isVersion3() ? "maximumSpeed" : "maxSpeed", lane.maxSpeed());
    }
    return edge;
  }

  private boolean is(VehicleProfile profile) {
    return vehicle.profile() == profile;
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
    body.addProperty("version", header.version());
    body.addProperty("manufacturer", header.manufacturer());
    body.addProperty("serialNumber", header.serialNumber());
    return new BrokerMessage(vehicle.topic(topic), body.toString().getBytes(UTF_8), 0, false);
  }
}
