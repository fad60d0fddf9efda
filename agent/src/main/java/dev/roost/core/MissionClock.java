package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;

/**
 * How long the revision has run, pauses left out. Robots agree on it by taking the latest time that
 * any census shows, so one that joins late picks it up and no wall clock is involved.
 */
final class MissionClock {
  private static final long DOUBT = 5 * Timing.SECOND;

  private long elapsed;
  private long readAt;
  private boolean begun;
  private long doubtedUntil = LONG_AGO;

  void advance(long now, boolean paused) {
    elapsed += begun && !paused ? now - readAt : 0;
    readAt = now;
  }

  /** The clock first runs once the swarm has formed. */
  void begin() {
    begun = true;
  }

  void restart() {
    elapsed = 0;
  }

  /** The robot heard of a pause late, so its clock may be ahead and must not lead the others. */
  void doubt(long now) {
    doubtedUntil = now + DOUBT;
  }

  void hear(long now, long millis) {
    if (millis * MILLISECOND > elapsed || (now < doubtedUntil && millis > 0)) {
      elapsed = millis * MILLISECOND;
      doubtedUntil = LONG_AGO;
    }
  }

  double seconds() {
    return Timing.seconds(elapsed);
  }

  long millisToTell() {
    return readAt < doubtedUntil ? 0 : elapsed / MILLISECOND;
  }

  void sync(SnapshotCodec state) {
    elapsed = state.sync(elapsed);
    readAt = state.sync(readAt);
    begun = state.sync(begun);
    doubtedUntil = state.sync(doubtedUntil);
  }
}
