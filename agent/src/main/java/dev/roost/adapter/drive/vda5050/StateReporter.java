package dev.roost.adapter.drive.vda5050;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.drive.DriveEvent.Health;
import java.util.Optional;

/** Turns a vehicle's state into reports for the agent, in an order in which each is true. */
record StateReporter(
    MoveTracker tracker,
    OrderKeeper keeper,
    OrderLimits limits,
    ChargingActions charging,
    VehicleReadiness readiness) {
  void take(VehicleState state, VehicleNodes floor, long nowNanos) {
    keeper.hear(state, floor, nowNanos);
    tracker.charge(state.batteryPercent() / 100, state.isCharging());
    // A healthy drive's failure puts the robot at its origin, so any other news must come first.
    review(state, floor, nowNanos);
    keeper.reportFailure(state, floor);
  }

  /** Reports the vehicle's place, and then its health. */
  void review(VehicleState state, VehicleNodes floor, long nowNanos) {
    boolean putDown = state.isAtRest() && !keeper.locate(state, floor);
    boolean parked = tracker.wanted().route().isEmpty();
    Optional<String> hindrance = readiness.hindrance(state, nowNanos);
    Health battery = readiness.ofBattery(state, charging.isRequested());
    state
        .fault()
        .or(() -> floor.wrongMap(state))
        .or(() -> foreignOrder(state))
        .or(() -> putDown ? floor.strayed(state) : Optional.empty())
        .or(() -> limits.fault(nowNanos))
        .or(() -> hindrance.filter(any -> parked))
        .or(() -> stillDriving(state))
        .ifPresentOrElse(
            tracker::broken, () -> tracker.health(battery.condition(), battery.detail()));
  }

  /** A vehicle drives on while it is unheard, so it is located before it is used again. */
  private Optional<String> stillDriving(VehicleState state) {
    return tracker.isBroken() && !state.isAtRest()
        ? Optional.of("the vehicle is still driving; waiting for it to stop")
        : Optional.empty();
  }

  private static Optional<String> foreignOrder(VehicleState state) {
    return state.hasWayLeft() && !state.followsRoost()
        ? Optional.of("the vehicle is busy with someone else's order, " + state.orderId())
        : Optional.empty();
  }
}
