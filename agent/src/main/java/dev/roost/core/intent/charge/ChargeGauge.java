package dev.roost.core.intent.charge;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.drive.DriveEvent;
import dev.roost.mission.Battery;

/** What the drive has said of the battery, and how fast that truly runs down. */
final class ChargeGauge {
  /** A smaller drop is too coarse to take a rate from. */
  private static final double LEAST_DROP = 0.03;

  private double level = -1;
  private boolean charging;
  private double peak;
  private long peakAt;
  private double measuredRunSeconds = Double.POSITIVE_INFINITY;
  private long roseAt = LONG_AGO;

  void hear(long now, DriveEvent.Charge report) {
    if (!(report.level() >= 0 && report.level() <= 1)) {
      return;
    }
    roseAt = isKnown() && report.level() > level ? now : roseAt;
    level = report.level();
    charging = report.charging();
    if (charging || level >= peak) {
      peak = level;
      peakAt = now;
    } else if (peak - level >= LEAST_DROP) {
      measuredRunSeconds = Timing.seconds(now - peakAt) / (peak - level);
    }
  }

  /** A drive that never reports its charge is never sent to a charger. */
  boolean isKnown() {
    return level >= 0;
  }

  /** From 0 to 1. */
  double level() {
    return level;
  }

  boolean isCharging() {
    return charging;
  }

  /** When the level last went up. */
  long roseAt() {
    return roseAt;
  }

  /** From full to empty. Only bad news is believed, since a robot at rest draws little. */
  double runSeconds(Battery expected) {
    return Math.min(expected.runSeconds(), measuredRunSeconds);
  }

  void sync(SnapshotCodec state) {
    level = state.sync(level);
    charging = state.sync(charging);
    peak = state.sync(peak);
    peakAt = state.sync(peakAt);
    measuredRunSeconds = state.sync(measuredRunSeconds);
    roseAt = state.sync(roseAt);
  }
}
