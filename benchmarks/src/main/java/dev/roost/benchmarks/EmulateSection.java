package dev.roost.benchmarks;

import static dev.roost.benchmarks.Results.figure;

import java.time.Duration;

/** Real agents, each on its own connection, in one process with the embedded broker. */
record EmulateSection(int robots) implements Section {
  static final double MAX_MEDIAN_AGE_MILLIS = 250;

  static MeasuredLaunch emulate(int robots) throws InterruptedException {
    return MeasuredLaunch.of("emulate", robots, "", Duration.ofSeconds(150), "--duration=60");
  }

  static double medianAgeMillis(MeasuredLaunch launch) {
    return 1000 * launch.number("message_age_median");
  }

  @Override
  public void measure(Results results) throws InterruptedException {
    MeasuredLaunch launch = emulate(robots);
    results.check(figure(robots) + " robots", launch.outcome(), "settled", launch.settled());
    if (launch.finished()) {
      results.atMost(
          "Median age of censuses and presences on arrival",
          medianAgeMillis(launch),
          MAX_MEDIAN_AGE_MILLIS,
          " ms");
      results.note("The same, 99th percentile", 1000 * launch.number("message_age_p99"), " ms");
      results.atMost(
          "Deliveries per robot", launch.number("deliveries_per_robot_second"), 20, "/s");
      results.atMost("Peak RSS, broker included", launch.peakMegabytes(), 1000, " MB");
      results.note("The whole command", launch.wallSeconds(), " s");
    }
  }
}
