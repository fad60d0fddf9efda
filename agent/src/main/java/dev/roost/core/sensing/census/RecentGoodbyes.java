package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * When robots of other counters' sites said goodbye. If such a counter ended at the same time, its
 * last census still counts them, and whoever takes over must not wait for them. If it only fell
 * silent they are ignored, since they may be the late wills of another outage.
 */
final class RecentGoodbyes {
  private static final int KEPT = 256;

  private final List<Long> times = new ArrayList<>();
  private long counterEndedAt = Timing.LONG_AGO;

  /** A robot has said goodbye whose census this one follows. */
  void noteCounter(long now) {
    counterEndedAt = now;
  }

  /** A robot has said goodbye that this one does not count. */
  void note(long now) {
    times.removeIf(at -> now - at > 60 * SECOND);
    if (times.size() < KEPT) {
      times.add(now);
    }
  }

  /** How many came right after a counter's last word. */
  int count(long lastWordAt) {
    return (int) times.stream().filter(at -> cameWithTheEnd(at, lastWordAt)).count();
  }

  /** Uses up at most so many of those that came right after a counter's last word. */
  int take(long lastWordAt, int most) {
    int taken = 0;
    for (Iterator<Long> each = times.iterator(); each.hasNext() && taken < most; ) {
      if (cameWithTheEnd(each.next(), lastWordAt)) {
        each.remove();
        taken++;
      }
    }
    return taken;
  }

  private boolean cameWithTheEnd(long at, long lastWordAt) {
    return Math.abs(at - lastWordAt) < Timing.PROMPT_WILL
        && Math.abs(counterEndedAt - lastWordAt) < Timing.PROMPT_WILL;
  }

  void sync(SnapshotCodec state) {
    counterEndedAt = state.sync(counterEndedAt);
    int size = state.sync(times.size());
    times.addAll(Collections.nCopies(size - times.size(), 0L));
    times.replaceAll(at -> state.sync(at.longValue()));
  }
}
