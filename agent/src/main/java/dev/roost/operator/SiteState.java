package dev.roost.operator;

import dev.roost.proto.Census;

/** The latest completed census of one site, and the robot that published it. */
public record SiteState(String counter, Census census, double ageSeconds) {
  /** Several beats, so that a lost message or a change of counter does not show as a gap. */
  private static final double FRESH_SECONDS = 5;

  public boolean isFresh() {
    return ageSeconds < FRESH_SECONDS;
  }
}
