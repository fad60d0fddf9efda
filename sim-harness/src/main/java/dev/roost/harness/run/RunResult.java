package dev.roost.harness.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The truth about the robots in one run, never the agents' estimates.
 *
 * @param finalCounts by site, with a travelling robot at its destination
 * @param finalTarget the target counts at the end, for the robots that were left
 * @param settledAtSeconds since when the swarm had been settled at the end, if it was
 * @param samples the shares by site at each sample time that the run reached
 * @param traffic for the models that send messages
 */
public record RunResult(
    List<Integer> finalCounts,
    List<Integer> finalTarget,
    long moves,
    OptionalDouble settledAtSeconds,
    double endSeconds,
    List<double[]> samples,
    Optional<Traffic> traffic) {

  /**
   * The message load from the release to the end of the run.
   *
   * @param medianAgeSeconds of messages on arrival, from publisher to subscriber
   * @param worstAgeSeconds the 99th percentile of the same
   */
  public record Traffic(
      double deliveriesPerRobotSecond, double medianAgeSeconds, double worstAgeSeconds) {}
}
