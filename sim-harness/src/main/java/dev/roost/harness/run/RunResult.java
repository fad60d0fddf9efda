package dev.roost.harness.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The truth about the robots in one run, never the agents' estimates.
 *
 * @param finalCounts by place, with a travelling robot at the end of its trip
 * @param finalTarget the target counts at the end, for the robots that were left
 * @param settledAtSeconds since when the swarm had been settled at the end, if it was
 * @param samples the shares by site at each sample time that the run reached
 * @param traffic for the models that send messages
 * @param travelSeconds the summed time that robots spent crossing edges
 * @param floor for the models whose robots have bodies
 */
public record RunResult(
    List<Integer> finalCounts,
    List<Integer> finalTarget,
    long moves,
    OptionalDouble settledAtSeconds,
    double endSeconds,
    List<double[]> samples,
    Optional<Traffic> traffic,
    double travelSeconds,
    Trouble trouble,
    Optional<Floor> floor) {

  /**
   * How the robots' bodies and batteries fared.
   *
   * @param overCapacity how often a robot entered a place or an edge that was full
   * @param stranded the robots whose battery ran empty
   * @param workingShare the mean over time of the share of all robots that stood, in service, in a
   *     place of the target
   * @param charging the robots that were charging at the end, or about to
   * @param mostCharges of any one robot
   */
  public record Floor(
      int overCapacity, int stranded, double workingShare, int charging, int mostCharges) {}

  /**
   * The robots that the final counts leave out, and the alerts along the way.
   *
   * @param lost those that have crashed or fallen silent, and not come back
   * @param alerts the first few that differ, each in its own words
   */
  public record Trouble(int outOfService, int lost, List<String> alerts) {
    public static final Trouble NONE = new Trouble(0, 0, List.of());
  }

  /**
   * The message load from the release to the end of the run.
   *
   * @param medianAgeSeconds of messages on arrival, from publisher to subscriber
   * @param worstAgeSeconds the 99th percentile of the same
   */
  public record Traffic(
      double deliveriesPerRobotSecond, double medianAgeSeconds, double worstAgeSeconds) {}
}
