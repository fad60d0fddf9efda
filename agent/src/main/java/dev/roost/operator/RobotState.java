package dev.roost.operator;

import dev.roost.proto.Presence;

/**
 * One robot's latest word.
 *
 * @param gone it has said goodbye since, or the broker has published its last will
 */
public record RobotState(String id, Presence presence, double lastSeenSeconds, boolean gone) {
  /** Five beats. */
  private static final double LOST_SECONDS = 10;

  /** Neither gone nor silent for long. */
  public boolean isPresent() {
    return !gone && lastSeenSeconds < LOST_SECONDS;
  }

  public boolean isTravelling() {
    return !presence.getOrigin().isEmpty();
  }
}
