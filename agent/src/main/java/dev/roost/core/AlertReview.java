package dev.roost.core;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Floor;
import dev.roost.core.intent.Intent;
import dev.roost.core.lanes.LaneAlert;
import dev.roost.core.link.LinkState;
import dev.roost.core.orders.MismatchAlert;
import dev.roost.core.sensing.census.CensusParticipant;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Alert;

/** Asks each part for the alerts that no single event raises. */
final class AlertReview {
  private static final long FLOOR_INTERVAL = 2 * SECOND;

  private final AgentContext context;
  private final Alerts alerts;
  private final LinkState connection;
  private final MismatchAlert mismatch;
  private final CensusParticipant census;
  private final Intent intent;
  private final Floor floor;
  private long floorDueAt;

  AlertReview(
      AgentContext context,
      Alerts alerts,
      LinkState connection,
      MismatchAlert mismatch,
      CensusParticipant census,
      Intent intent,
      Floor floor) {
    this.context = context;
    this.alerts = alerts;
    this.connection = connection;
    this.mismatch = mismatch;
    this.census = census;
    this.intent = intent;
    this.floor = floor;
  }

  /** Most steps only take in a message, so most alerts wait for the agent's deadline. */
  void beforeMoving(long now, boolean atDeadline, boolean takenAway) {
    if (atDeadline) {
      connection.reviewAlerts(now);
      mismatch.review(now);
      census.reviewAlerts(alerts);
      LaneAlert.review(context.lanes(), context.boot(), context.loaded().places(), alerts);
    }
    alerts.set(
        Alert.ALERT_OFF_MAP,
        takenAway || census.home() < 0,
        takenAway
            ? "it has been taken off the floor; put it back, and let its drive say where, or start it again with --site"
            : "the mission has no site where it is, and no way from there to one");
  }

  void afterMoving(long now) {
    if (now >= floorDueAt) {
      floorDueAt = now + FLOOR_INTERVAL;
      floor.reviewAlerts(now);
      intent.reviewAlerts(alerts);
    }
  }

  void sync(SnapshotCodec state) {
    mismatch.sync(state);
    floorDueAt = state.sync(floorDueAt);
  }
}
