package dev.roost.core.census;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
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

  /** Uses up at most so many of those that came right after a counter's last word. */
  int take(long lastWordAt, int most) {
    int taken = 0;
    for (Iterator<Long> each = times.iterator(); each.hasNext() && taken < most; ) {
      long at = each.next();
      if (at > lastWordAt - SiteRoster.PROMPT_WILL && at < lastWordAt + SiteRoster.PROMPT_WILL) {
        each.remove();
        taken++;
      }
    }
    return taken;
  }

  void sync(SnapshotCodec state) {
    int size = state.sync(times.size());
    times.addAll(Collections.nCopies(size - times.size(), 0L));
    times.replaceAll(at -> state.sync(at.longValue()));
  }
}
