package dev.roost.core.census;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * When robots of other counters' sites said goodbye. If such a counter ended at the same time, its
 * last census still counts them, and whoever takes over must not wait for them.
 */
final class RecentGoodbyes {
  private static final int KEPT = 256;

  private final List<Long> times = new ArrayList<>();

  void note(long now) {
    times.removeIf(at -> now - at > 60 * SECOND);
    if (times.size() < KEPT) {
      times.add(now);
    }
  }

  /** How many came right after a counter's last word. */
  int count(long lastWordAt) {
    return (int) times.stream().filter(at -> isNear(at, lastWordAt)).count();
  }

  /** Uses up at most so many of those that came right after a counter's last word. */
  int take(long lastWordAt, int most) {
    int taken = 0;
    for (Iterator<Long> each = times.iterator(); each.hasNext() && taken < most; ) {
      if (isNear(each.next(), lastWordAt)) {
        each.remove();
        taken++;
      }
    }
    return taken;
  }

  private static boolean isNear(long at, long lastWordAt) {
    return at > lastWordAt - Timing.PROMPT_WILL && at < lastWordAt + Timing.PROMPT_WILL;
  }

  void sync(SnapshotCodec state) {
    int size = state.sync(times.size());
    times.addAll(Collections.nCopies(size - times.size(), 0L));
    times.replaceAll(at -> state.sync(at.longValue()));
  }
}
