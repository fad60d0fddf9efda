package dev.roost.console.logs.replay;

import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import java.util.ArrayList;
import java.util.List;

/** Says in words what capacities, batteries, recalls and dead spots had to do with a move. */
final class FloorReasons {
  private FloorReasons() {}

  /** Why the robot left its work, or nothing if this move is not the first of an errand. */
  static List<String> errand(Decision made) {
    if (made.getDuty() == Duty.DUTY_RECALLED) {
      return List.of(
          "The operator had recalled it, in revision " + made.getRevision() + " or before.");
    } else if (!made.hasCharge()) {
      return List.of();
    }
    Decision.ChargeReason why = made.getCharge();
    Energy energy = why.getEnergy();
    return List.of(
        "It went to charge, because " + cause(why) + ".",
        "  Its battery was at %d%%, a full one lasts it %d s, and the chargers were %d s away."
            .formatted(energy.getPercent(), energy.getRunSeconds(), energy.getWaySeconds()),
        "  Robots with batteries: %d. Chargers that work: %d."
            .formatted(why.getRobots(), why.getChargers()));
  }

  private static String cause(Decision.ChargeReason why) {
    return switch (why.getCause()) {
      case NEAR_RESERVE, UNRECOGNIZED ->
          "it would otherwise have fallen below its reserve on the way";
      case QUEUE ->
          "it could wait least, a charger was about to be free, and any later some robot would have found none in time";
      case DRIVE_SAYS_LOW -> "its drive said that the battery was low";
      case OTHER_CHARGER ->
          why.getEnergy().getFaultyCharger().isEmpty()
              ? "a charger there would be free sooner than where it waited"
              : "the charger at " + why.getEnergy().getFaultyCharger() + " had not charged it";
    };
  }

  /** Why the robot stood still before the move, and whom it made way for. */
  static List<String> traffic(Decision made, String waited) {
    List<String> lines = new ArrayList<>();
    if (made.getProbe()) {
      lines.add(
          "Robots had vanished at its goal, so it went as a probe, once the swarm had had time to hear so.");
    } else if (made.getAnnounced()) {
      lines.add("The trip was too short to tell of on the way, so it waited a moment to be heard.");
    }
    if (made.getMakesWay()) {
      lines.add("It made way for another robot, by swapping goals with it or by stepping aside.");
    }
    if (!made.getWaitedFor().isEmpty() && made.getWaitedSeconds() > 0) {
      lines.add(
          "It waited %s first, because %s was full or promised to robots ahead of it."
              .formatted(waited, made.getWaitedFor()));
    } else if (made.getWaitedSeconds() > 0) {
      lines.add(
          "It waited %s first, to be cleared for a way that has a capacity.".formatted(waited));
    }
    return lines;
  }
}
