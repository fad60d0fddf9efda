package dev.roost.operator;

import dev.roost.core.time.Timing;
import dev.roost.proto.Census;

/** The latest completed census of one site, and the robot that published it. */
public record SiteState(String counter, Census census, double ageSeconds) {

  /** Whether a robot would still act on it. */
  public boolean isFresh() {
    return ageSeconds < Timing.seconds(Timing.staleAfter(census.getSlowBeat()));
  }
}
