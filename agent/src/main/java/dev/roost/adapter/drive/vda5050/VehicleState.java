package dev.roost.adapter.drive.vda5050;

import dev.roost.mission.Site.Position;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A vehicle's state message. */
record VehicleState(LenientJson fields) {
  /** Without these lists, nobody can tell whether the vehicle has arrived. */
  boolean isReadable() {
    return fields.get("nodeStates").json().isJsonArray()
        && fields.get("edgeStates").json().isJsonArray();
  }

  String orderId() {
    return fields.text("orderId");
  }

  String lastNodeId() {
    return fields.text("lastNodeId");
  }

  boolean isPastFirstNode() {
    return fields.number("lastNodeSequenceId") > 0;
  }

  /** Unlike {@code driving}, which turns false before the last node counts as reached. */
  boolean hasWayLeft() {
    return !fields.list("nodeStates").isEmpty() || !fields.list("edgeStates").isEmpty();
  }

  boolean isAtRest() {
    return !hasWayLeft() && !fields.flag("driving");
  }

  /** Null for a vehicle that follows a line, and knows only its last node. */
  @Nullable Position position() {
    LenientJson position = fields.get("agvPosition");
    double x = position.number("x");
    double y = position.number("y");
    return Double.isFinite(x + y) && !isLost() ? new Position(x, y) : null;
  }

  String map() {
    return fields.get("agvPosition").text("mapId");
  }

  double batteryPercent() {
    return fields.get("batteryState").number("batteryCharge");
  }

  boolean isCharging() {
    return fields.get("batteryState").flag("charging");
  }

  Optional<String> errorAbout(String orderId) {
    return error(
        error ->
            error.list("errorReferences").stream()
                .anyMatch(reference -> reference.text("referenceValue").equals(orderId)));
  }

  /** What keeps the vehicle from driving until someone sees to it. */
  Optional<String> fault() {
    String mode = fields.text("operatingMode");
    String stop = fields.get("safetyState").text("eStop");
    if (stop.equals("MANUAL") || stop.equals("REMOTE")) {
      return Optional.of("the vehicle's emergency stop is active");
    }
    if (!mode.equals("AUTOMATIC") && !mode.equals("SEMIAUTOMATIC")) {
      return Optional.of("the vehicle's operating mode is '" + mode + "'; switch it to AUTOMATIC");
    }
    if (isLost()) {
      return Optional.of("the vehicle does not know its position; initialize it");
    }
    return error(error -> error.text("errorLevel").equals("FATAL"))
        .map(error -> "the vehicle reports " + error);
  }

  /** What keeps the vehicle from setting out, but only delays a move that is under way. */
  Optional<String> hindrance() {
    LenientJson safety = fields.get("safetyState");
    if (safety.flag("fieldViolation") || safety.text("eStop").equals("AUTOACK")) {
      return Optional.of("something is in the vehicle's protective field");
    }
    return fields.flag("paused") ? Optional.of("the vehicle is paused") : Optional.empty();
  }

  private boolean isLost() {
    return fields.get("agvPosition").text("positionInitialized").equals("false");
  }

  private Optional<String> error(Predicate<LenientJson> wanted) {
    return fields.list("errors").stream()
        .filter(wanted)
        .findFirst()
        .map(error -> (error.text("errorType") + " " + error.text("errorDescription")).strip());
  }
}
