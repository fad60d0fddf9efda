package dev.roost.harness.run;

import java.util.List;

/**
 * How long one run lasts, and what it samples.
 *
 * @param durationSeconds the limit in mission time; a run ends earlier once it has settled
 * @param sampleSeconds rising mission times at which to note the shares; the run reaches them all
 */
public record RunSettings(long seed, double durationSeconds, List<Double> sampleSeconds) {
  public RunSettings(long seed, double durationSeconds) {
    this(seed, durationSeconds, List.of());
  }

  public double lastSampleSeconds() {
    return sampleSeconds.isEmpty() ? 0 : sampleSeconds.get(sampleSeconds.size() - 1);
  }

  public double endSeconds() {
    return Math.max(durationSeconds, lastSampleSeconds());
  }
}
