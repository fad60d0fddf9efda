package dev.roost.adapter.drive.vda5050;

import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.DriveEvent.Health;
import java.util.Optional;

/** Judges from a vehicle's states whether it can take moves. */
final class VehicleReadiness {
  /** Keeps a battery that is near a limit from going in and out of service. */
  private static final double MARGIN_PERCENT = 5;

  private final VehicleSettings vehicle;
  private boolean low;
  private boolean full;
  private boolean obstructed;
  private long obstructedAtNanos;

  VehicleReadiness(VehicleSettings vehicle) {
    this.vehicle = vehicle;
  }

  /** What keeps the vehicle from setting out, but only delays a move that is under way. */
  Optional<String> hindrance(VehicleState state, long nowNanos) {
    if (state.isObstructed() && !obstructed) {
      obstructedAtNanos = nowNanos;
    }
    obstructed = state.isObstructed();
    if (obstructed && nowNanos - obstructedAtNanos >= vehicle.obstacleTime().toNanos()) {
      return Optional.of("something stays in the vehicle's protective field");
    }
    return state.isPaused() ? Optional.of("the vehicle is paused") : Optional.empty();
  }

  /** A vehicle that someone else has put on a charger is left there until it is full. */
  Health ofBattery(VehicleState state, boolean chargingIsRequested) {
    double percent = state.batteryPercent();
    if (!Double.isNaN(percent)) {
      low = percent < Math.min(vehicle.minBatteryPercent() + (low ? MARGIN_PERCENT : 0), 100);
      full = percent >= vehicle.fullBatteryPercent() - (full ? MARGIN_PERCENT : 0);
    }
    if (low || (state.isCharging() && !full && !chargingIsRequested)) {
      String charging = state.isCharging() ? ", charging" : "";
      return new Health(Condition.LOW_BATTERY, (int) percent + "%" + charging);
    }
    return new Health(Condition.READY, "");
  }
}
