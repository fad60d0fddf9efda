package dev.roost.adapter.drive.vda5050;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Set;

/**
 * What each kind of vehicle accepts: the keys of the standard's schemas, or of a connector's ROS
 * messages. Like those connectors, it refuses a key that it does not know. A star marks one that it
 * cannot do without.
 */
enum VehicleKind {
  V2_1("2.1.0", VehicleProfile.STANDARD, "actions*", "theta", "startNodeId* endNodeId* maxSpeed"),
  V3_0("3.0.0", VehicleProfile.STANDARD, "actions*", "theta", "maximumSpeed"),

  /** InOrbit's ros_amr_interop. */
  INORBIT(
      "2.0.0",
      VehicleProfile.STANDARD,
      "actions* instantActions",
      "theta*",
      "startNodeId endNodeId maxSpeed"),

  /** NVIDIA's Isaac mission client, 3.2 and 4.0. */
  ISAAC("", VehicleProfile.ISAAC, "instantActions*", "theta", "startNodeId endNodeId maxSpeed");

  private static final String HEADER = "headerId* timestamp* version* manufacturer* serialNumber* ";

  final String version;
  final VehicleProfile profile;
  private final String actionLists;
  private final String theta;
  private final String edgeKeys;

  VehicleKind(
      String version, VehicleProfile profile, String actionLists, String theta, String edgeKeys) {
    this.version = version;
    this.profile = profile;
    this.actionLists = actionLists;
    this.theta = theta;
    this.edgeKeys = edgeKeys;
  }

  void checkOrder(JsonObject order) {
    check(order, HEADER + "orderId* orderUpdateId* nodes* edges*");
    for (JsonElement node : order.getAsJsonArray("nodes")) {
      check(node, "nodeId* sequenceId* released* actions* nodePosition*");
      JsonObject position = node.getAsJsonObject().getAsJsonObject("nodePosition");
      check(position, "x* y* mapId* allowedDeviationXY allowedDeviationTheta " + theta);
      if (position.has("theta")) {
        assertThat(position.get("theta").getAsDouble()).isBetween(-Math.PI, Math.PI);
      }
      if (position.has("allowedDeviationXY")) {
        assertThat(position.get("allowedDeviationXY").isJsonObject()).isEqualTo(this == V3_0);
      }
    }
    for (JsonElement edge : order.getAsJsonArray("edges")) {
      check(edge, "edgeId* sequenceId* released* actions* " + edgeKeys);
    }
  }

  /** A pattern for the instant actions that it may be sent. */
  String actionTypes() {
    String common = "cancelOrder|stateRequest|(start|stop)Charging|factsheetRequest";
    return switch (this) {
      case ISAAC -> "cancelOrder";
      case V2_1, INORBIT -> common;
      case V3_0 -> common + "|clearInstantActions";
    };
  }

  /** Checks an instantActions message, and returns its one action. */
  JsonObject actionOf(JsonObject message) {
    check(message, HEADER + actionLists);
    String list = this == ISAAC ? "instantActions" : "actions";
    JsonObject action = message.getAsJsonArray(list).get(0).getAsJsonObject();
    check(action, "actionId* actionType* blockingType*");
    assertThat(action.get("blockingType").getAsString())
        .matches(this == V3_0 ? "NONE" : "NONE|SOFT|HARD");
    return action;
  }

  /** Gives a state in the names of 2.x the names that this kind has for them. */
  String translate(String state) {
    return switch (this) {
      case V2_1, INORBIT -> state;
      case ISAAC -> state.replace("newBaseRequest", "newBaseRequested");
      case V3_0 ->
          state
              .replace("agvPosition", "mobileRobotPosition")
              .replace("positionInitialized", "localized")
              .replace("batteryState", "powerSupply")
              .replace("batteryCharge", "stateOfCharge")
              .replace("eStop", "activeEmergencyStop")
              .replace("\"actionStates\"", "\"actionStates\": [], \"instantActionStates\"");
    };
  }

  private static void check(JsonElement json, String keys) {
    List<String> known = List.of(keys.split(" "));
    Set<String> present = json.getAsJsonObject().keySet();
    assertThat(present).allMatch(key -> known.contains(key) || known.contains(key + "*"), "known");
    assertThat(known)
        .filteredOn(key -> key.endsWith("*"))
        .allMatch(key -> present.contains(key.replace("*", "")), "present in " + json);
  }
}
