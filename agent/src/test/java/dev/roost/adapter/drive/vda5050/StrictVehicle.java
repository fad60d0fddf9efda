package dev.roost.adapter.drive.vda5050;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.adapter.mqtt.BrokerMessage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A vehicle that moves when the test says so, and fails the test on a message that it would drop.
 */
final class StrictVehicle {
  static final String TOPIC = "uagv/v2/Acme/7";

  /** What it keeps to without an allowed deviation. */
  private static final double OWN_TOLERANCE_METRES = 0.05;

  final List<JsonObject> orders = new ArrayList<>();
  final List<Map<String, String>> actions = new ArrayList<>();
  final List<Map<String, Object>> errors = new ArrayList<>();
  final Map<String, Object> safety =
      new HashMap<>(Map.of("eStop", "NONE", "fieldViolation", false));
  double x;
  double y;
  String map;
  double percent = 80;
  boolean charging;
  boolean ignoresOrders;

  /** The optional fields for which it refuses an order, and whether its refusal names them. */
  Set<String> unsupported = Set.of();

  boolean namesFields = true;
  int refusals;

  /** What it answers a factsheetRequest with; null for no answer. */
  String factsheet = "{}";

  private boolean owesFactsheet;

  private final VehicleKind kind;
  private final Deque<JsonObject> way = new ArrayDeque<>();
  private JsonObject lastNode =
      JsonParser.parseString("{nodeId: '', sequenceId: 0}").getAsJsonObject();
  private String orderId = "";
  private int updateId;
  private boolean cancelled;

  StrictVehicle(VehicleKind kind) {
    this.kind = kind;
    map = kind == VehicleKind.ISAAC ? "" : "hall";
  }

  static VehicleSettings settings(VehicleProfile profile) {
    return new VehicleSettings(
        TOPIC, profile, null, 0.5, Double.NaN, 20, 95, Duration.ofSeconds(30));
  }

  void receive(BrokerMessage message) {
    JsonObject json =
        JsonParser.parseString(new String(message.payload(), UTF_8)).getAsJsonObject();
    if (message.topic().equals(TOPIC + "/order")) {
      kind.checkOrder(json);
      if (!ignoresOrders && !refuses(json)) {
        accept(json);
      }
    } else {
      act(kind.actionOf(json));
    }
  }

  /** The nodes that it will drive to if it hears nothing more. */
  List<String> way() {
    return cancelled
        ? List.of()
        : way.stream().map(node -> node.get("nodeId").getAsString()).toList();
  }

  void reachNextNode() {
    assertThat(way()).isNotEmpty();
    lastNode = way.remove();
    JsonObject position = lastNode.getAsJsonObject("nodePosition");
    x = position.get("x").getAsDouble();
    y = position.get("y").getAsDouble();
    map = kind == VehicleKind.ISAAC ? "" : position.get("mapId").getAsString();
  }

  void raise(String type, String level) {
    errors.add(
        Map.of("errorType", type, "errorLevel", level, "errorDescription", "says the maker"));
    cancelled |= kind == VehicleKind.ISAAC && !type.equals("validationError");
  }

  Optional<BrokerMessage> answer() {
    boolean owed = owesFactsheet && factsheet != null;
    owesFactsheet = false;
    return owed
        ? Optional.of(new BrokerMessage(TOPIC + "/factsheet", factsheet.getBytes(UTF_8), 0, false))
        : Optional.empty();
  }

  BrokerMessage state() {
    Gson gson = new Gson();
    boolean driving = !way.isEmpty() || (kind == VehicleKind.ISAAC && !orderId.isEmpty());
    String state =
        """
        {"version": "%s", "manufacturer": "Acme", "serialNumber": "7",
         "orderId": "%s", "orderUpdateId": %s, "lastNodeId": %s,
         "lastNodeSequenceId": %s, "nodeStates": %s, "edgeStates": [], "driving": %s,
         "newBaseRequest": false, "operatingMode": "AUTOMATIC", "actionStates": %s, "errors": %s,
         "agvPosition": {"x": %s, "y": %s, "theta": 4, "mapId": "%s", "positionInitialized": true},
         "batteryState": {"batteryCharge": %s, "charging": %s}, "safetyState": %s}
        """
            .formatted(
                kind.version,
                orderId,
                updateId,
                lastNode.get("nodeId"),
                lastNode.get("sequenceId"),
                way,
                driving,
                gson.toJson(actions),
                gson.toJson(errors),
                x,
                y,
                map,
                percent,
                charging,
                gson.toJson(safety));
    return new BrokerMessage(TOPIC + "/state", kind.translate(state).getBytes(UTF_8), 0, false);
  }

  private boolean refuses(JsonObject order) {
    List<Map<String, String>> fields =
        unsupported.stream()
            .filter(field -> order.toString().contains('"' + field + '"'))
            .map(field -> Map.of("referenceKey", "parameter", "referenceValue", field))
            .toList();
    if (fields.isEmpty()) {
      return false;
    }
    refusals++;
    errors.add(
        Map.of(
            "errorType",
            kind == VehicleKind.V3_0 ? "UNSUPPORTED_PARAMETER" : "orderError",
            "errorLevel",
            kind == VehicleKind.V3_0 ? "CRITICAL" : "WARNING",
            "errorReferences",
            namesFields ? fields : List.of()));
    return true;
  }

  private void accept(JsonObject order) {
    List<JsonObject> nodes =
        order.getAsJsonArray("nodes").asList().stream().map(JsonElement::getAsJsonObject).toList();
    assertThat(order.getAsJsonArray("edges")).hasSize(nodes.size() - 1);
    assertThat(charging).as("charging").isFalse();
    if (order.get("orderId").getAsString().equals(orderId)) {
      assertThat(kind).as("a vehicle that takes updates").isNotEqualTo(VehicleKind.ISAAC);
      assertThat(cancelled).as("cancelled").isFalse();
      assertThat(order.get("orderUpdateId").getAsInt()).isGreaterThan(updateId);
      assertThat(nodes.get(0)).isEqualTo(way.isEmpty() ? lastNode : way.getLast());
    } else {
      assertThat(way()).as("the way of the last order").isEmpty();
      assertThat(order.get("orderUpdateId").getAsInt()).isZero();
      requireNear(new LenientJson(nodes.get(0)).get("nodePosition"));
      way.clear();
      if (kind != VehicleKind.V3_0) {
        actions.clear();
      }
      lastNode = nodes.get(0);
    }
    orders.add(order);
    orderId = order.get("orderId").getAsString();
    updateId = order.get("orderUpdateId").getAsInt();
    way.addAll(nodes.subList(1, nodes.size()));
    errors.clear();
    cancelled = false;
  }

  private void requireNear(LenientJson node) {
    LenientJson deviation = node.get("allowedDeviationXY");
    double allowed = kind == VehicleKind.V3_0 ? deviation.number("b") : deviation.number();
    assertThat(Math.hypot(node.number("x") - x, node.number("y") - y))
        .isLessThanOrEqualTo(allowed > 0 ? allowed : OWN_TOLERANCE_METRES);
    assertThat(node.text("mapId")).isEqualTo(map);
  }

  private void act(JsonObject action) {
    String type = action.get("actionType").getAsString();
    assertThat(type).matches(kind.actionTypes());
    owesFactsheet |= type.equals("factsheetRequest");
    if (type.equals("clearInstantActions")) {
      actions.clear();
    } else if (type.equals("cancelOrder")) {
      if (kind == VehicleKind.ISAAC) {
        assertThat(way()).as("an order, without which Isaac 4.0 crashes").isNotEmpty();
      }
      cancelled = true;
      if (kind != VehicleKind.ISAAC) {
        way.clear();
      }
    } else if (type.endsWith("Charging")) {
      charging = type.equals("startCharging");
    }
    actions.add(
        Map.of(
            "actionId",
            action.get("actionId").getAsString(),
            "actionType",
            type,
            "actionStatus",
            "FINISHED"));
  }
}
