package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.SiteFlags;
import java.util.OptionalLong;

/**
 * Judges whether robots can be heard at one site. When all of a site's robots vanish, they may have
 * died, or the radio may not reach there. One robot goes to find out, and if it vanishes too, the
 * next one goes much later.
 */
final class DeadSpotDetector {
  /** Until the next probe, by how often robots had been lost before. At most two go in any hour. */
  private static final long[] PROBE_WAITS = {0, 600 * SECOND, 3660 * SECOND};

  /** A robot must be heard at the site for this long before the others follow it. */
  private static final long PROOF = 10 * SECOND;

  private int losses;
  private long judgedLossAt = LONG_AGO;
  private long probeAt = LONG_AGO;
  private long heardSince = NEVER;

  /** Carries on from an earlier counter. */
  void inherit(long now, int flags, OptionalLong nextProbeAt) {
    losses =
        SiteFlags.has(flags, SiteFlags.LOST_AGAIN)
            ? 2
            : SiteFlags.has(flags, SiteFlags.PROBING) ? 1 : 0;
    boolean waiting = losses == 2 && SiteFlags.has(flags, SiteFlags.DARK);
    long latest = now + PROBE_WAITS[2];
    probeAt = waiting ? Math.min(latest, nextProbeAt.orElse(latest)) : LONG_AGO;
  }

  /**
   * Returns the site's flags.
   *
   * @param lostAt when a missing robot last stopped counting
   */
  int judge(long now, SiteRoster roster, int missing, long lostAt) {
    boolean heard = roster.hearsTheSite();
    if (lostAt > judgedLossAt && missing == 0 && !heard) {
      noteLoss(now);
    }
    judgedLossAt = lostAt;
    heardSince = heard ? Math.min(heardSince, now) : NEVER;
    if (roster.standingHeardAt() - heardSince >= PROOF) {
      losses = 0;
      probeAt = LONG_AGO;
    }
    boolean dark = !heard && (missing > 0 || now < probeAt);
    return (dark ? SiteFlags.DARK : 0)
        | (losses > 0 ? SiteFlags.PROBING : 0)
        | (losses > 1 ? SiteFlags.LOST_AGAIN : 0);
  }

  /** The last counter fell silent. If a probe was due, that robot may have been it. */
  void presumeProbeLost(long now) {
    if (losses > 0 && now >= probeAt) {
      noteLoss(now);
    }
  }

  private void noteLoss(long now) {
    probeAt = now + PROBE_WAITS[losses];
    losses = Math.min(2, losses + 1);
  }

  long probeAt() {
    return probeAt;
  }

  void sync(SnapshotCodec state) {
    losses = state.sync(losses);
    judgedLossAt = state.sync(judgedLossAt);
    probeAt = state.sync(probeAt);
    heardSince = state.sync(heardSince);
  }
}
