package dev.roost.synthesis.schedule;

import java.util.List;

/** Where the swarm should be at one mission time, as weights by site, in any unit. */
public record Waypoint(double seconds, List<Double> weights) {
  public Waypoint {
    weights = List.copyOf(weights);
  }
}
