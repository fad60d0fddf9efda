package dev.roost.law;

import dev.roost.InputException;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;

/** Makes the law that a mission asks for. */
public final class Laws {
  private Laws() {}

  /**
   * The mission's law, bound to its graph and target.
   *
   * @throws InputException if the law cannot work with them
   */
  public static Law of(Mission mission) {
    if (mission.law() instanceof LawSpec.Settle settle) {
      return new SettleLaw(settle);
    }
    throw new InputException("unknown law '" + mission.law().type() + "'");
  }
}
