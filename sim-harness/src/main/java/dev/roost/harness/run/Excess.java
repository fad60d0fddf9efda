package dev.roost.harness.run;

import java.util.List;

/**
 * A robot has entered a place, an edge or a charger that was full.
 *
 * @param takers all that are in it, that robot included
 */
public record Excess(String robot, String full, int capacity, List<Taker> takers) {
  /**
   * One of the robots in it.
   *
   * @param leaving it has set out from there, but is not yet clear of it
   * @param strayed since its last ordinary start, it has halted on an edge or driven with no agent
   */
  public record Taker(String robot, boolean leaving, boolean strayed) {}

  public String describe() {
    List<String> others =
        takers.stream().map(Taker::robot).filter(other -> !other.equals(robot)).toList();
    return "%s entered %s, which was full with %s"
        .formatted(robot, full, String.join(", ", others));
  }
}
