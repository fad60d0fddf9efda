package dev.roost.core.step;

import dev.roost.proto.Control;
import dev.roost.proto.Ledger;
import dev.roost.proto.Revision;

/**
 * What a robot keeps across a restart.
 *
 * @param site where it last stood; a move changes this only on arrival
 * @param revision number 0 holds the text of the mission that the robot was started with
 * @param control epoch 0 says whether the robot was started paused
 * @param ledger who else may hold places and chargers, in a mission that has any
 */
public record RobotMemory(String site, Revision revision, Control control, Ledger ledger) {
  public RobotMemory(String site, Revision revision, Control control) {
    this(site, revision, control, Ledger.getDefaultInstance());
  }

  /** The memory of a robot that has had no word from an operator yet. */
  public static RobotMemory fresh(String site, String missionText, boolean paused) {
    return new RobotMemory(
        site,
        Revision.newBuilder().setText(missionText).build(),
        Control.newBuilder().setPaused(paused).build());
  }
}
