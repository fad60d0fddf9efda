package dev.roost.adapter.operator;

import dev.roost.core.time.Timing;
import dev.roost.proto.Presence;

/**
 * One robot's latest word.
 *
 * @param gone it has said goodbye since, or the broker has published its last will
 */
public record RobotState(String id, Presence presence, double lastSeenSeconds, boolean gone) {

  /** Neither gone nor silent for so long that its counter would drop it. */
  public boolean isPresent() {
    return !gone && lastSeenSeconds < Timing.seconds(Timing.LEASE);
  }

  /** Of its software. Only release 0.1 does not say. */
  public String version() {
    return presence.getVersion().isEmpty() ? "0.1.0" : presence.getVersion();
  }

  public boolean isTravelling() {
    return !presence.getOrigin().isEmpty();
  }
}
