package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Wire;
import java.util.Arrays;

/**
 * Steadies the table's sum, which flickers while robots move because its counts were taken at
 * different instants. The sum is believed once the table is quiet. In a swarm that never rests, its
 * mean over a window is believed instead.
 */
final class SizeEstimator {
  private static final long WINDOW = 20 * SECOND;

  /** Over a half, so that a mean between two sizes does not flip the estimate to and fro. */
  private static final double LEAST_DOUBT_ROBOTS = 0.6;

  private final SwarmTable table;
  private final int[] countsAtWindowStart;
  private int estimate;
  private long windowStart = NEVER;
  private long summedUntil;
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

  void set(int swarmSize) {
    estimate = swarmSize;
  }

  boolean addsUp() {
    return estimate == bounded(table.sum());
  }

  /**
   * Called after every change to a table that knows every site, and when due.
   *
   * @param believeSumAt when the table will have been quiet for long enough
   */
  void update(long now, long believeSumAt, double lagSeconds) {
    sumSeconds += lastSum * Timing.seconds(now - summedUntil);
    if (!addsUp() && now >= believeSumAt) {
      estimate = bounded(table.sum());
      startWindow(now);
    } else if (windowStart == NEVER) {
      startWindow(now);
    } else if (now - windowStart >= WINDOW) {
      judgeWindow(Timing.seconds(now - windowStart), lagSeconds);
      startWindow(now);
    }
    summedUntil = now;
    lastSum = table.sum();
  }

  /** The sum says nothing about the size for now. */
  void suspend() {
    windowStart = NEVER;
  }

  /** A count that arrives δ late shifts the mean by δ × its net change ÷ the window. */
  private void judgeWindow(double seconds, double lagSeconds) {
    long netChange = 0;
    for (int site = 0; site < table.sites(); site++) {
      netChange += Math.abs(table.count(site) - countsAtWindowStart[site]);
    }
    double mean = sumSeconds / seconds;
    double doubt = LEAST_DOUBT_ROBOTS + netChange * (1 + 2 * lagSeconds) / seconds;

    if (Math.abs(mean - estimate) > doubt) {
      estimate = bounded(Math.round(mean));
    }
  }

  private void startWindow(long now) {
    windowStart = now;
    sumSeconds = 0;
    Arrays.setAll(countsAtWindowStart, table::count);
  }

  private static int bounded(long robots) {
    return (int) Math.min(robots, Wire.MAX_COUNT);
  }

  void sync(SnapshotCodec state) {
    state.sync(countsAtWindowStart);
    estimate = state.sync(estimate);
    windowStart = state.sync(windowStart);
    summedUntil = state.sync(summedUntil);
    lastSum = state.sync(lastSum);
    sumSeconds = state.sync(sumSeconds);
  }
}
