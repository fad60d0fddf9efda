package dev.roost.operator;

import dev.roost.mission.Mission;

/** An order that takes the form of a revision. It may be applied again, to a newer mission. */
interface MissionChange {
  /**
   * The mission as it should be.
   *
   * @throws InputException if the order is unfit for the mission in force
   */
  Mission apply(Draft draft);

  /** Whether it only takes orders back, which leaves no robot worse off than it is. */
  default boolean onlyLifts() {
    return false;
  }

  /** Whether it brings a whole mission, where the others amend the one in force. */
  default boolean replacesMission() {
    return false;
  }
}
