package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.link.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;

/** Times a counter's messages: at once on a change but within a rate limit, else on a beat. */
final class PublishPacer {
  /** Looking for a change can mean planning routes, which is too dear to do for every message. */
  private static final long LOOK_INTERVAL = 20 * Timing.MILLISECOND;

  private final long interval;
  private boolean mayHaveChanged;
  private long lookedAt = LONG_AGO;
  private long sentAt = LONG_AGO;
  private long paidUntil = LONG_AGO;
  private int repeatsLeft;

  /** Allows one message per interval on average, and two in a row. */
  PublishPacer(long interval) {
    this.interval = interval;
  }

  /** The message may have changed. */
  void markChanged() {
    mayHaveChanged = true;
  }

  /** The message should go out soon even if it has not changed. */
  void sendSoon() {
    repeatsLeft = Math.max(1, repeatsLeft);
    sentAt = LONG_AGO;
  }

  long dueAt(long beat) {
    long due = unchangedDueAt(beat);
    return Math.max(
        paidUntil - interval, mayHaveChanged ? Math.min(due, lookedAt + LOOK_INTERVAL) : due);
  }

  /** Called when due; says whether to send. */
  boolean admit(long now, boolean changed, long beat, LinkQuality link) {
    mayHaveChanged = false;
    lookedAt = now;
    if (!changed && now < unchangedDueAt(beat)) {
      return false;
    }
    // The beat stands in for the last of the copies.
    repeatsLeft = changed ? link.copies() - 2 : Math.max(0, repeatsLeft - 1);
    sentAt = now;
    paidUntil = Math.max(paidUntil, now) + interval;
    return true;
  }

  private long unchangedDueAt(long beat) {
    return sentAt + (repeatsLeft > 0 ? Timing.REPEAT : beat);
  }

  void sync(SnapshotCodec state) {
    mayHaveChanged = state.sync(mayHaveChanged);
    lookedAt = state.sync(lookedAt);
    sentAt = state.sync(sentAt);
    paidUntil = state.sync(paidUntil);
    repeatsLeft = state.sync(repeatsLeft);
  }
}
