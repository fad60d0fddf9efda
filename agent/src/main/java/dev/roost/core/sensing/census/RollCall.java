package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.link.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;

/** A new counter's wait until every robot at the site can have answered it. */
final class RollCall {
  /** Robots may be joining all the time, so a roll call cannot wait for a lull for ever. */
  private static final int MAX_LULLS_TO_WAIT = 4;

  private final LinkQuality link;
  private boolean complete;
  private long openedAt;
  private long firstEchoAt = NEVER;
  private long lastEchoAt = LONG_AGO;
  private long answeredAt = LONG_AGO;

  RollCall(long now, LinkQuality link) {
    this.link = link;
    openedAt = now;
  }

  boolean isComplete() {
    return complete;
  }

  /**
   * Whether the counter's messages reach the site's broker. If not, silence there proves nothing.
   */
  boolean isEchoed() {
    return firstEchoAt != NEVER;
  }

  /** Whether to call quickly. A broker that never echoes is called at the pace of a census. */
  boolean isCalling(long now) {
    return !complete && (isEchoed() || now - openedAt < Timing.STALE);
  }

  void hearEcho(long now) {
    firstEchoAt = Math.min(firstEchoAt, now);
    lastEchoAt = now;
  }

  void hearNewResident(long now) {
    answeredAt = now;
  }

  /**
   * Ends the roll call, or starts it again if the echo has stopped. Returns whether it has just
   * ended.
   */
  boolean update(long now, boolean slowBeat) {
    if (complete && now - lastEchoAt > Timing.staleAfter(slowBeat) + link.delay()) {
      complete = false;
      firstEchoAt = NEVER;
    } else if (now >= endsAt()) {
      complete = true;
      return true;
    }
    return false;
  }

  /** After a lull long enough for every robot to have answered. */
  long endsAt() {
    long lull = link.delay() + link.copies() * Timing.REPEAT;
    return complete
        ? NEVER
        : Math.min(
            Math.max(firstEchoAt, answeredAt) + lull, firstEchoAt + MAX_LULLS_TO_WAIT * lull);
  }

  void sync(SnapshotCodec state) {
    complete = state.sync(complete);
    openedAt = state.sync(openedAt);
    firstEchoAt = state.sync(firstEchoAt);
    lastEchoAt = state.sync(lastEchoAt);
    answeredAt = state.sync(answeredAt);
  }
}
