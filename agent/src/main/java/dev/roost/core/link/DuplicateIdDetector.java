package dev.roost.core.link;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Presence;

/** Notices another robot with this one's id. The one that started later stands down. */
final class DuplicateIdDetector {
  /** Late messages of this robot's own last boot do not go on for so long. */
  private static final long PROOF = 3 * SECOND;

  private static final long GONE_AFTER = 8 * SECOND;
  private static final long SAME_AGE = SECOND / 2;

  private long boot;
  private long firstHeardAt;
  private long lastHeardAt = LONG_AGO;
  private boolean senior;

  void hear(long now, Presence duplicate, Endpoint self) {
    if (duplicate.getBoot() != boot || now >= lastHeardAt + GONE_AFTER) {
      // Of several twins, one that is senior matters most.
      if (senior && now < lastHeardAt + GONE_AFTER) {
        return;
      }
      boot = duplicate.getBoot();
      firstHeardAt = now < lastHeardAt + GONE_AFTER ? firstHeardAt : now;
    }
    lastHeardAt = now;
    long lead = duplicate.getUptimeMs() * Timing.MILLISECOND + self.link().delay() - now;
    senior = Math.abs(lead) > SAME_AGE ? lead > 0 : Long.compareUnsigned(boot, self.boot()) < 0;
  }

  boolean hasDuplicate(long now) {
    return now < lastHeardAt + GONE_AFTER && lastHeardAt - firstHeardAt >= PROOF;
  }

  boolean mustStandDown(long now) {
    return senior && hasDuplicate(now);
  }

  void sync(SnapshotCodec state) {
    boot = state.sync(boot);
    firstHeardAt = state.sync(firstHeardAt);
    lastHeardAt = state.sync(lastHeardAt);
    senior = state.sync(senior);
  }
}
