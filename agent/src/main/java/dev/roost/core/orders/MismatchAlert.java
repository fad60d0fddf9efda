package dev.roost.core.orders;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Alert;

/** Raises the alert for a robot whose mission is not that of the others. */
public final class MismatchAlert {
  /** Missions differ for a moment whenever a revision spreads. */
  private static final long GRACE = 10 * SECOND;

  private final Alerts alerts;
  private long since;
  private long lastAt = LONG_AGO;

  public MismatchAlert(Alerts alerts) {
    this.alerts = alerts;
  }

  public void heardOtherMission(long now) {
    since = now - lastAt > GRACE ? now : since;
    lastAt = now;
    if (now - since > GRACE) {
      alerts.set(
          Alert.ALERT_MISSION_MISMATCH,
          true,
          "robots nearby have other sites, edges or targets; give all the same mission with"
              + " 'roost deploy'");
    }
  }

  public void refusedOrder(long now, String reason) {
    lastAt = now;
    alerts.set(Alert.ALERT_MISSION_MISMATCH, true, "refused an order: " + reason);
  }

  public void review(long now) {
    if (now - lastAt > GRACE) {
      alerts.clear(Alert.ALERT_MISSION_MISMATCH);
    }
  }

  public void sync(SnapshotCodec state) {
    since = state.sync(since);
    lastAt = state.sync(lastAt);
  }
}
