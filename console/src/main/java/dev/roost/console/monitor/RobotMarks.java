package dev.roost.console.monitor;

import dev.roost.console.page.Way;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the robots from one look at the swarm to the next, so that the map can draw them. */
final class RobotMarks {
  /** Of a larger swarm, the map leaves out first those that stand at work. */
  static final int MAX_ROBOTS = 2000;

  /**
   * A robot on the map, in the shape of {@code monitor/data.d.ts}.
   *
   * @param places those that it is expected to pass, or the one where it stands
   * @param seconds when it is at each, from the frame's time
   * @param untilSeconds when it is to be drawn no further
   */
  record Mark(
      String id,
      String state,
      boolean alerting,
      String site,
      @Nullable String waitsFor,
      @Nullable Integer charge,
      List<Integer> places,
      List<Double> seconds,
      double untilSeconds) {}

  private Map<String, TripEstimate> estimates = Map.of();
  private @Nullable SiteGraph map;

  List<Mark> look(double time, SwarmState state, Mission mission, FloorState floor) {
    Map<String, TripEstimate> known = Objects.equals(map, mission.graph()) ? estimates : Map.of();
    map = mission.graph();
    estimates = new HashMap<>();
    BitSet closedEdges = closedEdges(mission, floor);
    Function<RobotState, RobotCondition> conditions = RobotCondition.within(state, mission);
    List<RobotState> drawn =
        state.robots().size() <= MAX_ROBOTS
            ? state.robots()
            : state.robots().stream()
                .sorted(Comparator.comparing(conditions))
                .limit(MAX_ROBOTS)
                .toList();
    List<Mark> marks = new ArrayList<>();
    for (RobotState robot : drawn) {
      TripEstimate estimate = known.getOrDefault(robot.id(), new TripEstimate(mission));
      estimates.put(robot.id(), estimate);
      estimate.hear(robot, time - robot.lastSeenSeconds(), closedEdges);
      if (!estimate.stopsFrom(time).isEmpty()) {
        marks.add(mark(robot, conditions.apply(robot), estimate, time));
      }
    }
    return marks;
  }

  private static BitSet closedEdges(Mission mission, FloorState floor) {
    SiteGraph map = mission.graph();
    BitSet closed = mission.closedEdges();
    for (Way lane : floor.blockedLanes()) {
      new Lane(map.name(lane.from()), map.name(lane.to())).edges(map).forEach(closed::set);
    }
    return closed;
  }

  private static Mark mark(
      RobotState robot, RobotCondition condition, TripEstimate estimate, double time) {
    List<TripEstimate.Stop> stops = estimate.stopsFrom(time);
    return new Mark(
        robot.id(),
        condition.words(),
        !robot.presence().getAlertsList().stream().allMatch(Concerns::isAboutThePlace),
        robot.presence().getSite(),
        robot.waitsFor().orElse(null),
        robot.charge().isPresent() ? robot.charge().getAsInt() : null,
        stops.stream().map(TripEstimate.Stop::place).toList(),
        stops.stream().map(stop -> rounded(stop.time() - time)).toList(),
        rounded(estimate.untilTime() - time));
  }

  private static double rounded(double seconds) {
    return Math.round(100 * seconds) / 100.0;
  }
}
