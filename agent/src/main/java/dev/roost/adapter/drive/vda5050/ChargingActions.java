package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.drive.Wanted;
import dev.roost.adapter.mqtt.BrokerMessage;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides when a vehicle is told to start or stop charging. It is told once each time. */
final class ChargingActions {
  private static final Logger LOG = LoggerFactory.getLogger(Vda5050Drive.class);
  private static final String START = "startCharging";
  private static final String STOP = "stopCharging";
  private static final int MAX_SENDS = 3;

  private String type = "";
  private String id = "";
  private int sends;
  private boolean seen = true;
  private boolean ended = true;
  private boolean requested;

  /** Whether the vehicle is on a charger because its agent wants that, or wanted it. */
  boolean isRequested() {
    return requested;
  }

  /** Whether the vehicle has yet to finish the last action. */
  boolean isPending() {
    return !ended;
  }

  /** Whether an action should be sent. */
  boolean isDue(Wanted wanted, VehicleState state) {
    boolean charging = state.isCharging();
    if (wanted.charger() != null) {
      requested = true;
      if (!charging && !type.equals(START)) {
        begin(START);
      }
    } else if (charging && (requested || !wanted.route().isEmpty())) {
      if (!type.equals(STOP)) {
        begin(STOP);
      }
    } else if (!charging && (ended || sends >= MAX_SENDS)) {
      requested = false;
      type = "";
    }
    return !seen && sends < MAX_SENDS;
  }

  BrokerMessage message(VehicleOrders orders) {
    sends++;
    id = VehicleOrders.newId();
    return orders.instantAction(type, id);
  }

  /** Waits no longer for an action that the vehicle never ends. */
  void giveUp() {
    seen = true;
    ended = true;
  }

  void hear(VehicleState state) {
    if (ended) {
      return;
    }
    Optional<LenientJson> action =
        state.actions().filter(each -> each.text("actionId").equals(id)).findAny();
    String status = action.map(each -> each.text("actionStatus")).orElse("");
    boolean failed =
        status.equals("FAILED") || state.errors().stream().anyMatch(error -> error.cites(id));
    if (failed) {
      String result =
          action.map(each -> each.get("resultDescription", "actionResult").text()).orElse("");
      LOG.warn("the vehicle's {} has failed. {}", type, MoveTracker.shorten(result));
    }
    boolean tookEffect = action.isEmpty() && state.isCharging() == type.equals(START);
    ended = failed || status.equals("FINISHED") || tookEffect;
    seen = ended || action.isPresent();
  }

  private void begin(String actionType) {
    type = actionType;
    id = VehicleOrders.newId();
    sends = 0;
    seen = false;
    ended = false;
  }
}
