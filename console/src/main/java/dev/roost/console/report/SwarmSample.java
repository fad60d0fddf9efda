package dev.roost.console.report;

import java.util.Arrays;

/**
 * The swarm at one instant.
 *
 * @param offDuty the robots that charge or are recalled, and so are in none of the counts
 * @param census the worst since the sample before, so that thinning hides no outage
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a list would box every count.
record SwarmSample(
    double seconds,
    int[] counts,
    int travelling,
    int offDuty,
    long moves,
    TargetPeriod stage,
    CensusQuality census) {

  /** Both are NaN where nothing is known of the census. */
  record CensusQuality(double ageSeconds, double error) {
    static final CensusQuality UNKNOWN = new CensusQuality(Double.NaN, Double.NaN);

    CensusQuality worst(CensusQuality other) {
      return new CensusQuality(larger(ageSeconds, other.ageSeconds), larger(error, other.error));
    }

    private static double larger(double a, double b) {
      return Double.isNaN(a) || b > a ? b : a;
    }
  }

  int robots() {
    return Arrays.stream(counts).sum();
  }

  int[] target() {
    return stage.mission().targetCounts(robots());
  }

  boolean isSettled() {
    return robots() > 0 && travelling == 0 && Arrays.equals(counts, target());
  }

  SwarmSample standingInFor(CensusQuality dropped) {
    return new SwarmSample(
        seconds, counts, travelling, offDuty, moves, stage, census.worst(dropped));
  }
}
