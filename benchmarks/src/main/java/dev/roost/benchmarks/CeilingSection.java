package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

/**
 * Searches for the largest swarm that one process emulates well, which is to settle it with a
 * median message age within the target. It doubles the swarm until that fails, then halves the gap.
 */
record CeilingSection(int firstSwarm) implements Section {
  private static final int BISECTIONS = 2;

  @Override
  public void measure(Results results) throws InterruptedException {
    int good = 0;
    int bad = firstSwarm;
    while (copes(bad, results)) {
      good = bad;
      bad *= 2;
    }
    for (int i = 0; i < BISECTIONS && bad - good > 1; i++) {
      int middle = (good + bad) / 2;
      if (copes(middle, results)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    results.note("The ceiling", "between " + figure(good) + " and " + figure(bad) + " robots");
  }

  private static boolean copes(int robots, Results results) throws InterruptedException {
    MeasuredLaunch launch = EmulateSection.emulate(robots);
    double ageMillis = EmulateSection.medianAgeMillis(launch);
    results.note(
        figure(robots) + " robots",
        launch.outcome()
            + (launch.finished() ? ", median age " + figure(ageMillis) + " ms" : "")
            + (", " + figure(launch.peakMegabytes()) + " MB")
            + (launch.errors().contains("warning") ? ", with a warning" : ""));
    return launch.settled() && ageMillis <= EmulateSection.MAX_MEDIAN_AGE_MILLIS;
  }
}
