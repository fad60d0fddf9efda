package dev.roost.core.census;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.LinkQuality;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Wire;

/**
 * Steadies the table's sum, which flickers while robots move because its counts were taken at
 * different instants. The sum is believed once the table is quiet. In a swarm that never rests, its
 * mean over a window is believed instead.
 */
final class SizeEstimator {
  private static final long WINDOW = 20 * SECOND;

  /** Counts that have stood for this many lags hold no half-heard move. */
  private static final int SETTLING_LAGS = 4;

  /** Changing a belief moves targets, so it takes more evidence than forming one. */
  private static final long EXTRA_QUIET_TO_CHANGE = 2 * SECOND;

  /** Over a half, so that a mean between two sizes does not flip the estimate to and fro. */
  private static final double LEAST_DOUBT_ROBOTS = 0.6;

  private final SwarmTable table;
  private final int[] countsAtWindowStart;
  private int estimate;
  private long windowStart = NEVER;
  private long summedUntil;
  private long addedUpAt;
  private long lastSum;
  private double sumSeconds;

  SizeEstimator(SwarmTable table) {
    this.table = table;
    countsAtWindowStart = new int[table.sites()];
  }

  /** 0 while unknown. */
  int estimate() {
    return estimate;
  }

  /** A new counter starts from what others believe. */
  void inherit(int swarmSize) {
    estimate = estimate == 0 ? swarmSize : estimate;
  }

  /**
   * Whether the table has only just stopped adding up. Some robot's departure has then been heard
   * and not yet its arrival, or the other way round.
   */
  boolean sumIsInconsistent(long now, LinkQuality link) {
    return table.sum() != estimate && now - addedUpAt < settlingTime(link);
  }

  /** Whether the table adds up, and has stood so long that no move can be half heard. */
  boolean isQuiet(long now, LinkQuality link) {
    return table.sum() == estimate && now - table.changedAt() >= settlingTime(link);
  }

  private static long settlingTime(LinkQuality link) {
    return Timing.nanos(SETTLING_LAGS * link.lagSeconds());
  }

  long dueAt(LinkQuality link) {
    if (!table.knowsEverySite() || estimate == bounded(table.sum())) {
      return NEVER;
    }
    long quiet = settlingTime(link) + (estimate == 0 ? 0 : EXTRA_QUIET_TO_CHANGE);
    return table.changedAt() + quiet;
  }

  /** Called after every change to the table, and when due. Returns whether the estimate changed. */
  boolean update(long now, LinkQuality link) {
    if (!table.knowsEverySite()) {
      return false;
    }
    int before = estimate;
    sumSeconds += lastSum * Timing.seconds(now - summedUntil);
    if (now >= dueAt(link)) {
      estimate = bounded(table.sum());
      startWindow(now);
    } else if (windowStart == NEVER) {
      startWindow(now);
    } else if (now - windowStart >= WINDOW) {
      judgeWindow(Timing.seconds(now - windowStart), link);
      startWindow(now);
    }
    addedUpAt = lastSum == before || table.sum() == estimate ? now : addedUpAt;
    summedUntil = now;
    lastSum = table.sum();
    return estimate != before;
  }

  /** A count that arrives δ late shifts the mean by δ × its net change ÷ the window. */
  private void judgeWindow(double seconds, LinkQuality link) {
    long netChange = 0;
    for (int site = 0; site < table.sites(); site++) {
      netChange += Math.abs(table.count(site) - countsAtWindowStart[site]);
    }
    double mean = sumSeconds / seconds;
    double doubt = LEAST_DOUBT_ROBOTS + netChange * (1 + 2 * link.lagSeconds()) / seconds;
    if (Math.abs(mean - estimate) > doubt) {
      estimate = bounded(Math.round(mean));
    }
  }

  private void startWindow(long now) {
    windowStart = now;
    sumSeconds = 0;
    for (int site = 0; site < table.sites(); site++) {
      countsAtWindowStart[site] = table.count(site);
    }
  }

  private static int bounded(long robots) {
    return (int) Math.min(robots, Wire.MAX_COUNT);
  }

  void sync(SnapshotCodec state) {
    for (int site = 0; site < table.sites(); site++) {
      countsAtWindowStart[site] = state.sync(countsAtWindowStart[site]);
    }
    estimate = state.sync(estimate);
    windowStart = state.sync(windowStart);
    summedUntil = state.sync(summedUntil);
    addedUpAt = state.sync(addedUpAt);
    lastSum = state.sync(lastSum);
    sumSeconds = state.sync(sumSeconds);
  }
}
