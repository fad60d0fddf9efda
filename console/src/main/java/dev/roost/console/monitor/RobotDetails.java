package dev.roost.console.monitor;

import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.proto.Presence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page says of a picked robot beyond its state, in the shape of {@code monitor/data.d.ts}.
 *
 * @param where in words, as last heard
 * @param alerts each with what it is about
 * @param holds what it keeps others out of while it is silent
 */
record RobotDetails(String where, List<String> alerts, List<String> holds) {
  static RobotDetails of(RobotState robot, @Nullable SilentHolder holder) {
    Presence presence = robot.presence();
    String here =
        robot.isDriving()
            ? "between " + presence.getOrigin() + " and " + robot.nextStop()
            : "at " + robot.nextStop();
    return new RobotDetails(
        robot.isTravelling() ? here + ", bound for " + presence.getSite() : here,
        robot.alerts(Words::spaced),
        holder == null ? List.of() : holder.everything());
  }

  /** Of a robot that only the ledger tells of. */
  static RobotDetails of(SilentHolder holder) {
    List<String> way = holder.way();
    String where =
        way.size() > 1
            ? "between " + way.get(0) + " and " + way.get(way.size() - 1)
            : "at " + String.join("", way);
    return new RobotDetails(where, List.of(), holder.everything());
  }
}
