package dev.roost.synthesis.schedule;

import java.util.List;

/** Where the swarm should be at one mission time, as weights by site, in any unit. */
public record IntermediateTarget(double seconds, List<Double> weights) {
  public IntermediateTarget {
    weights = List.copyOf(weights);
  }
}
