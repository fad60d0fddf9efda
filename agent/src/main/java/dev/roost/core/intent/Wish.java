package dev.roost.core.intent;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.drive.DriveEvent;
import dev.roost.proto.Presence;
import java.util.Optional;

/**
 * One reason to take the robot from its law. The agent ranks the wishes, and {@link Intent} picks.
 */
public interface Wish {
  /** Where it wants the robot now, if anywhere. */
  Optional<Errand> errand();

  /**
   * Does what is due, and returns when more will be.
   *
   * @param held the robot must not move, as in a pause
   */
  default long update(long now, boolean held) {
    return NEVER;
  }

  default void hear(long now, DriveEvent event) {}

  /** Another mission is in force. */
  default void revised() {}

  default void reviewAlerts(Alerts alerts) {}

  /** Adds what the others and the operator should know of it. */
  default void describe(Presence.Builder presence) {}

  default void sync(SnapshotCodec state) {}
}
