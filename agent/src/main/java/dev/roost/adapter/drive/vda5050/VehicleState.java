package dev.roost.adapter.drive.vda5050;

import dev.roost.mission.Site.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle's state message. It is read by the names of 2.x and of 3.0 alike, since not every
 * vehicle says which it speaks.
 */
record VehicleState(LenientJson fields, VehicleProfile profile) {
  private static final Set<String> STOPS = Set.of("NONE", "AUTOACK", "MANUAL", "REMOTE");

  /** Why nothing in this state can be relied on, if that is so. */
  Optional<String> flaw() {
    if (!fields.get("nodeStates").json().isJsonArray()
        || !fields.get("edgeStates").json().isJsonArray()
        || fields.text("version").matches("([4-9]|\\d\\d+)\\..*")) {
      return Optional.of(
          "the vehicle's state is not VDA 5050 2.x or 3.x; check the vehicle's topic");
    }
    boolean fromIsaac =
        fields.text("version").isEmpty() && !fields.text("newBaseRequested").isEmpty();
    return fromIsaac && !isIsaac()
        ? Optional.of("the vehicle runs the Isaac mission client; add profile=isaac to the drive")
        : Optional.empty();
  }

  String orderId() {
    return fields.text("orderId");
  }

  long orderUpdateId() {
    return (long) fields.number("orderUpdateId");
  }

  String lastNodeId() {
    return fields.text("lastNodeId");
  }

  /** The first node that it has yet to reach, or "". */
  String nextNodeId() {
    return fields.list("nodeStates").stream()
        .min(Comparator.comparingDouble(node -> node.number("sequenceId")))
        .map(node -> node.text("nodeId"))
        .orElse("");
  }

  /** NaN if it is not known. */
  double metresSinceLastNode() {
    return fields.number("distanceSinceLastNode");
  }

  boolean isPastFirstNode() {
    return fields.number("lastNodeSequenceId") > 0;
  }

  /** Unlike {@code driving}, which turns false before the last node counts as reached. */
  boolean hasWayLeft() {
    boolean listed = !fields.list("nodeStates").isEmpty() || !fields.list("edgeStates").isEmpty();
    return listed && !(isIsaac() && isaacHasGivenUp());
  }

  boolean followsRoost() {
    return hasWayLeft() && VehicleOrders.isRoosts(orderId());
  }

  boolean asksForMoreWay() {
    return fields.flag("newBaseRequest");
  }

  /** Isaac goes on saying that it drives after it has stopped. */
  boolean isAtRest() {
    return !hasWayLeft() && (isIsaac() || !fields.flag("driving"));
  }

  /** Null for a vehicle that follows a line, and knows only its last node. */
  @Nullable Position position() {
    double x = pose().number("x");
    double y = pose().number("y");
    return Double.isFinite(x + y) && !isLost() ? new Position(x, y) : null;
  }

  /** NaN if it is not known. */
  double headingRadians() {
    return pose().number("theta");
  }

  String map() {
    return pose().text("mapId");
  }

  /** NaN if it is not known. Isaac says 0 until it has heard from its battery. */
  double batteryPercent() {
    double percent = battery().get("batteryCharge", "stateOfCharge").number();
    return isIsaac() && percent == 0 ? Double.NaN : percent;
  }

  boolean isCharging() {
    return battery().flag("charging");
  }

  List<VehicleError> errors() {
    return fields.list("errors").stream()
        .map(VehicleError::read)
        .filter(error -> !error.text().isEmpty() || !error.level().isEmpty())
        .toList();
  }

  /** The actions of its order and the instant ones, which 3.0 lists apart. */
  Stream<LenientJson> actions() {
    return Stream.concat(
        fields.list("actionStates").stream(), fields.list("instantActionStates").stream());
  }

  boolean isRunningActionOfRoost() {
    return actions()
        .filter(action -> VehicleOrders.isRoosts(action.text("actionId")))
        .anyMatch(action -> action.text("actionStatus").equals("RUNNING"));
  }

  boolean listsAction(String type) {
    return actions().anyMatch(action -> action.text("actionType").equals(type));
  }

  /** What keeps the vehicle from driving until someone sees to it. */
  Optional<String> fault() {
    List<String> stops = emergencyStops();
    if (stops.isEmpty()
        || !STOPS.containsAll(stops)
        || !safety().text("fieldViolation").matches("true|false")) {
      return Optional.of(
          "the vehicle's safetyState cannot be read, so its emergency stop may be active");
    }
    if (stops.contains("MANUAL") || stops.contains("REMOTE")) {
      return Optional.of("the vehicle's emergency stop is active");
    }
    String mode = fields.text("operatingMode");
    if (!mode.equals("AUTOMATIC") && !mode.equals("SEMIAUTOMATIC")) {
      return Optional.of("the vehicle's operating mode is '" + mode + "'; switch it to AUTOMATIC");
    }
    if (isLost()) {
      return Optional.of("the vehicle does not know its position; initialize it");
    }
    // Isaac calls a blocked way fatal, and only its next order clears that.
    return errors().stream()
        .filter(error -> error.level().equals("FATAL") && !isIsaac())
        .findFirst()
        .map(error -> "the vehicle reports " + error.text());
  }

  /** Something is in its protective field. It drives on by itself when that has gone. */
  boolean isObstructed() {
    return safety().flag("fieldViolation") || emergencyStops().contains("AUTOACK");
  }

  boolean isPaused() {
    return fields.flag("paused");
  }

  private boolean isIsaac() {
    return profile == VehicleProfile.ISAAC;
  }

  /** It keeps its nodes listed after a cancel or an error, though it is free for a new order. */
  private boolean isaacHasGivenUp() {
    return errors().stream()
            .anyMatch(error -> !error.type().matches("validationError|orderUpdateError"))
        || actions()
            .anyMatch(
                action ->
                    action.text("actionType").equals("cancelOrder")
                        && action.text("actionStatus").matches("FINISHED|FAILED"));
  }

  private List<String> emergencyStops() {
    return Stream.of("eStop", "activeEmergencyStop")
        .map(safety()::text)
        .filter(stop -> !stop.isEmpty())
        .toList();
  }

  private boolean isLost() {
    return pose().text("positionInitialized").equals("false")
        || pose().text("localized").equals("false");
  }

  private LenientJson safety() {
    return fields.get("safetyState");
  }

  private LenientJson pose() {
    return fields.get("agvPosition", "mobileRobotPosition");
  }

  private LenientJson battery() {
    return fields.get("batteryState", "powerSupply");
  }
}
