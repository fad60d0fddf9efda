package dev.roost.adapter.doctor;

import dev.roost.InputException;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;

/** Whether a robot has its mission's law, and that law takes the mission. */
public final class LawCheck {
  private LawCheck() {}

  public static Finding of(Mission mission) {
    try {
      Laws.of(mission);
      return Finding.ok("law", mission.law().type() + " is installed, and takes the mission");
    } catch (InputException refusal) {
      return Finding.failed("law", String.valueOf(refusal.getMessage()));
    }
  }
}
