package dev.roost.console.report;

import dev.roost.console.report.SwarmSample.CensusQuality;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Samples of a run of unknown length, in bounded memory. Their spacing doubles as the run goes on,
 * but stays a small share of the time elapsed, since most of the action is at the start.
 */
final class SampleSeries {
  /** Over three centuries, and far from the end of a {@code long} in ticks. */
  static final double MAX_SECONDS = 1e10;

  private static final double TICKS_PER_SECOND = 100;
  private static final int CELLS = 1 << 18;

  private final int evenSamples;
  private final int samplesPerOctave;
  private List<SwarmSample> kept = new ArrayList<>();
  private long strideTicks = 1;
  private long nextTick;
  private CensusQuality latestCensus = CensusQuality.UNKNOWN;
  private CensusQuality worstCensus = CensusQuality.UNKNOWN;

  SampleSeries(int sites) {
    evenSamples = Integer.highestOneBit(Math.max(32, Math.min(512, CELLS / sites)));
    samplesPerOctave = evenSamples / 32;
  }

  /** Takes every sample that falls due before this time. */
  void takeBefore(double seconds, DoubleFunction<SwarmSample> sampleAt) {
    while (nextTick / TICKS_PER_SECOND < seconds) {
      kept.add(sampleAt.apply(nextTick / TICKS_PER_SECOND));
      if (nextTick >= evenSamples * strideTicks) {
        strideTicks *= 2;
        thin();
      }
      nextTick += spacingAt(nextTick);
    }
  }

  void noteCensus(double ageSeconds, int error) {
    latestCensus = new CensusQuality(ageSeconds, error);
    worstCensus = worstCensus.worst(latestCensus);
  }

  /** The worst census since the last call, or else the latest one. */
  CensusQuality takeCensus() {
    CensusQuality worst = worstCensus.worst(latestCensus);
    worstCensus = CensusQuality.UNKNOWN;
    return worst;
  }

  List<SwarmSample> endingWith(SwarmSample last) {
    List<SwarmSample> all = new ArrayList<>(kept);
    all.add(last);
    return all;
  }

  /** Always a power of two, so that the samples of a wider spacing are among those taken. */
  private long spacingAt(long tick) {
    return Math.max(1, Math.min(strideTicks, Long.highestOneBit(tick) / samplesPerOctave));
  }

  private void thin() {
    List<SwarmSample> thinned = new ArrayList<>();
    CensusQuality dropped = CensusQuality.UNKNOWN;
    for (SwarmSample sample : kept) {
      long tick = Math.round(sample.seconds() * TICKS_PER_SECOND);
      if (tick % spacingAt(tick) == 0) {
        thinned.add(sample.standingInFor(dropped));
        dropped = CensusQuality.UNKNOWN;
      } else {
        dropped = dropped.worst(sample.census());
      }
    }
    kept = thinned;
  }
}
