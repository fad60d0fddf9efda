package dev.roost.core.orders;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Wire;

/**
 * How long the revision has run, pauses left out. Robots agree on it by taking the latest time that
 * any census shows, so one that joins late picks it up and no wall clock is involved. A time that
 * is far from a robot's own needs two counters to vouch for it, so that a faulty one cannot spread
 * it.
 */
public final class MissionClock {
  private static final long DOUBT = 5 * SECOND;
  private static final long NEAR = 60 * SECOND;

  /** A clock that others have agreed with this lately is not set back. */
  private static final long CONFIRMED_FOR = 10 * SECOND;

  private long elapsed;
  private long readAt;
  private boolean begun;
  private long doubtedUntil = LONG_AGO;
  private long confirmedAt = LONG_AGO;

  /**
   * A robot that has just started, or has heard of the revision late, takes the first time that it
   * hears.
   */
  private long joiningUntil = NEVER;

  // The last census with a far time: its counter, and how far it was ahead.
  private long dissenter;
  private long dissent;

  public void advance(long now, boolean paused) {
    elapsed += begun && !paused ? now - readAt : 0;
    readAt = now;
  }

  /** The clock first runs once the swarm has formed. */
  public void begin() {
    joiningUntil = begun ? joiningUntil : Math.min(joiningUntil, readAt + DOUBT);
    begun = true;
  }

  public void restart(boolean heardLate) {
    elapsed = 0;
    joiningUntil = heardLate ? readAt + DOUBT : LONG_AGO;
    dissent = 0;
  }

  /** The robot heard of a pause late, so its clock may be ahead and must not lead the others. */
  public void doubt(long now) {
    doubtedUntil = now + DOUBT;
  }

  /** Takes in the time that the counter with this boot tells. 0 stands for none. */
  public void hear(long now, long boot, long millis) {
    long ahead = millis * MILLISECOND - elapsed;
    if (millis == 0) {
      return;
    }
    boolean unset = now < doubtedUntil || (ahead > 0 && now < joiningUntil);
    boolean seconded = boot != dissenter && dissent != 0 && Math.abs(ahead - dissent) < NEAR;
    if (unset
        || Math.abs(ahead) < NEAR
        || (seconded && (ahead > 0 || now - confirmedAt > CONFIRMED_FOR))) {
      elapsed += unset || ahead > 0 || ahead <= -NEAR ? ahead : 0;
      doubtedUntil = LONG_AGO;
      joiningUntil = LONG_AGO;
      confirmedAt = now;
      dissent = Math.abs(ahead) < NEAR ? dissent : 0;
    } else {
      dissenter = boot;
      dissent = ahead;
    }
  }

  public double seconds() {
    return Timing.seconds(elapsed);
  }

  public long millisToTell() {
    return readAt < doubtedUntil ? 0 : Math.min(elapsed / MILLISECOND, Wire.MAX_MILLIS);
  }

  public void sync(SnapshotCodec state) {
    elapsed = state.sync(elapsed);
    readAt = state.sync(readAt);
    begun = state.sync(begun);
    doubtedUntil = state.sync(doubtedUntil);
    confirmedAt = state.sync(confirmedAt);
    joiningUntil = state.sync(joiningUntil);
    dissenter = state.sync(dissenter);
    dissent = state.sync(dissent);
  }
}
