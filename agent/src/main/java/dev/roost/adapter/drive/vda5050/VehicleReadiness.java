package dev.roost.adapter.drive.vda5050;

import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Health;
import java.util.Optional;

/** Judges from a vehicle's states whether it can take moves. */
final class VehicleReadiness {
  /** Keeps a battery that recovers at rest from going in and out of service. */
  private static final double RECOVERY_PERCENT = 5;

  private final VehicleSettings vehicle;
  private boolean low;

  VehicleReadiness(VehicleSettings vehicle) {
    this.vehicle = vehicle;
  }

  Health of(VehicleState state, boolean moveUnderWay) {
    double neededPercent = vehicle.minBatteryPercent() + (low ? RECOVERY_PERCENT : 0);
    low = state.batteryPercent() < Math.min(neededPercent, 100);
    Optional<String> problem =
        state
            .fault()
            .or(() -> misplaced(state))
            .or(() -> moveUnderWay ? Optional.empty() : state.hindrance());
    if (problem.isPresent()) {
      return new Health(Condition.BROKEN, problem.get());
    }
    if (low || state.isCharging()) {
      String charging = state.isCharging() ? ", charging" : "";
      return new Health(Condition.LOW_BATTERY, (int) state.batteryPercent() + "%" + charging);
    }
    return new Health(Condition.READY, "");
  }

  boolean isOnOurMap(VehicleState state) {
    return vehicle.map() == null || state.map().isEmpty() || state.map().equals(vehicle.map());
  }

  private Optional<String> misplaced(VehicleState state) {
    if (!isOnOurMap(state)) {
      return Optional.of(
          "the vehicle is on map '%s', not '%s'".formatted(state.map(), vehicle.map()));
    }
    if (state.hasWayLeft() && !VehicleOrders.isRoosts(state.orderId())) {
      return Optional.of("the vehicle is busy with someone else's order, " + state.orderId());
    }
    return Optional.empty();
  }
}
