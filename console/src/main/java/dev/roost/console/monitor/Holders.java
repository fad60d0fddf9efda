package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SwarmState;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The silent robots that hold something. They stay on the page for as long as they do. */
final class Holders {
  private final Map<String, SilentHolder> byId = new TreeMap<>();
  private final List<SilentHolder> neverHeard;

  Holders(SwarmState state, Mission mission) {
    SilentHolder.all(state, mission).forEach(holder -> byId.put(holder.id(), holder));
    Map<String, SilentHolder> rest = new TreeMap<>(byId);
    state.robots().forEach(robot -> rest.remove(robot.id()));
    neverHeard = List.copyOf(rest.values());
  }

  int size() {
    return byId.size();
  }

  /** Those of which the monitor knows only from the ledger. */
  List<SilentHolder> neverHeard() {
    return neverHeard;
  }

  RobotDetails detailsOf(RobotState robot) {
    return RobotDetails.of(robot, byId.get(robot.id()));
  }
}
