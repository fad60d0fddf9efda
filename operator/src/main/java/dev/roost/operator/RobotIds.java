package dev.roost.operator;

import dev.roost.InputException;
import dev.roost.mission.MissionLimits;
import java.util.List;
import java.util.Optional;

/** The robots that an order names. */
final class RobotIds {
  private RobotIds() {}

  /** Each id once, if all can be written into a mission. */
  static List<String> checked(List<String> ids) {
    for (String id : ids) {
      Optional<String> fault = MissionLimits.faultOfName(id);
      if (fault.isPresent()) {
        throw new InputException(fault.get() + "; give a robot's id, as 'roost status' shows it");
      }
    }
    return ids.stream().distinct().toList();
  }

  static List<String> heard(SwarmState swarm) {
    return swarm.present().stream().map(RobotState::id).toList();
  }
}
