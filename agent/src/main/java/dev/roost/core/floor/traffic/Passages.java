package dev.roost.core.floor.traffic;

import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.List;

/**
 * What of a holding must outlast a power cut. Voters do not save each step, since cards wear out.
 * They save the robot's <em>passage</em>, within which it is then cleared step by step. Of a robot
 * with no passage, they save what it takes up.
 */
final class Passages {
  /** Keeps a ledger small, and limits what a robot blocks that stays off after a power cut. */
  private static final int MOST_BOOKED_STEPS = 16;

  private Passages() {}

  /** Gives the robot a passage that covers its way, or takes away one that has been driven. */
  static void renew(long now, Traveller robot, Mission mission) {
    List<String> passage = robot.holding().getPassageList();
    boolean hasSteps = robot.way().places().size() > 1;
    if (passage.isEmpty() && !hasSteps) {
      return;
    }
    List<Integer> held = robot.footprint(mission).limits();
    boolean goesOn = !robot.isFixed(now) && !held.isEmpty();
    if (!goesOn || (!hasSteps && robot.booked == 0)) {
      robot.change(Holding.Builder::clearPassage);
    } else if (passage.isEmpty() || !Footprint.limitsAlong(passage, mission).containsAll(held)) {
      List<String> booked = robot.bookedPlaces(MOST_BOOKED_STEPS, mission.graph());
      robot.change(own -> own.clearPassage().addAllPassage(booked));
    }
  }

  /** Whether the robot may take more than is written. That must be saved before it counts. */
  static boolean takesMore(Holding written, Holding current, Mission mission) {
    return current.getDisk() != written.getDisk()
        || (current.getCharger()
            && !(written.getCharger() && current.getGoal().equals(written.getGoal())))
        || (current.getPassageCount() > 0
            ? !current.getPassageList().equals(written.getPassageList())
            : !mayTake(written, mission).containsAll(mayTake(current, mission)));
  }

  /** Whether it takes less. Until that is saved, a power cut would give it back to the robot. */
  static boolean takesLess(Holding written, Holding current, Mission mission) {
    return (written.getCharger() && !current.getCharger())
        || (current.getPassageCount() == 0
            && !mayTake(current, mission).containsAll(mayTake(written, mission)));
  }

  private static List<Integer> mayTake(Holding holding, Mission mission) {
    return holding.getPassageCount() > 0
        ? Footprint.limitsAlong(holding.getPassageList(), mission)
        : Footprint.of(holding, mission).limits();
  }
}
