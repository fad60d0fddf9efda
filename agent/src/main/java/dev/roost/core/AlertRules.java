package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Alert;

/** Turns what the agent observes of its link and its peers into alerts. */
final class AlertRules {
  private static final long SLOW_ECHO = 2 * SECOND;

  /** Missions differ for a moment whenever a revision spreads. */
  private static final long MISMATCH_GRACE = 10 * SECOND;

  private final Alerts alerts;
  private long mismatchSince;
  private long mismatchAt = LONG_AGO;

  AlertRules(Alerts alerts) {
    this.alerts = alerts;
  }

  void heardOtherMission(long now) {
    mismatchSince = now - mismatchAt > MISMATCH_GRACE ? now : mismatchSince;
    mismatchAt = now;
    if (now - mismatchSince > MISMATCH_GRACE) {
      alerts.set(
          Alert.ALERT_MISSION_MISMATCH,
          true,
          "robots nearby have other sites, edges or targets; give all the same mission with"
              + " 'roost deploy'");
    }
  }

  void refusedOrder(long now, String reason) {
    mismatchAt = now;
    alerts.set(Alert.ALERT_MISSION_MISMATCH, true, "refused an order: " + reason);
  }

  void review(long now, boolean connected, LinkQuality link, DuplicateIdDetector duplicates) {
    alerts.set(
        Alert.ALERT_UNHEARD,
        connected && now >= link.unheardAt(),
        "its own messages do not come back, so it holds; check that the broker's access list lets"
            + " this id publish and subscribe");
    alerts.set(
        Alert.ALERT_SLOW_LINK,
        link.delay() > (alerts.stands(Alert.ALERT_SLOW_LINK) ? SLOW_ECHO / 2 : SLOW_ECHO),
        "messages take over 2 s to come back; the broker or the network is overloaded");
    alerts.set(
        Alert.ALERT_DUPLICATE_ID,
        duplicates.hasDuplicate(now),
        duplicates.mustStandDown(now)
            ? "another robot has the same id, so this one stands down; give each its own id"
            : "another robot has the same id, and stands down; give each its own id");
    if (now - mismatchAt > MISMATCH_GRACE) {
      alerts.clear(Alert.ALERT_MISSION_MISMATCH);
    }
  }

  void sync(SnapshotCodec state) {
    mismatchSince = state.sync(mismatchSince);
    mismatchAt = state.sync(mismatchAt);
  }
}
