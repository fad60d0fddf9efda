package dev.roost.console.monitor;

import dev.roost.console.page.Way;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SilentHolder;
import dev.roost.operator.SwarmState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      double untilSeconds,
      RobotDetails details) {}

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
    Holders holders = new Holders(state, mission);
    List<Mark> marks = new ArrayList<>();
    holders.neverHeard().forEach(holder -> mark(holder, mission.graph()).ifPresent(marks::add));
    for (RobotState robot : drawn) {
      TripEstimate estimate = known.getOrDefault(robot.id(), new TripEstimate(mission));
      estimates.put(robot.id(), estimate);
      estimate.hear(robot, time - robot.lastSeenSeconds(), closedEdges);
      if (!estimate.stopsFrom(time).isEmpty()) {
        marks.add(mark(robot, conditions.apply(robot), estimate, time, holders.detailsOf(robot)));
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
      RobotState robot,
      RobotCondition condition,
      TripEstimate estimate,
      double time,
      RobotDetails details) {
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
        rounded(estimate.untilTime() - time),
        details);
  }

  /** The ledger does not say how far it has got, so it is drawn halfway along its first edge. */
  private static Optional<Mark> mark(SilentHolder holder, SiteGraph map) {
    List<Integer> places = holder.way().stream().limit(2).map(map::indexOf).toList();
    if (places.isEmpty() || places.contains(-1)) {
      return Optional.empty();
    }
    return Optional.of(
        new Mark(
            holder.id(),
            RobotCondition.LOST.words(),
            false,
            map.name(places.get(places.size() - 1)),
            null,
            null,
            places,
            List.of(-1.0, 1.0).subList(0, places.size()),
            0,
            RobotDetails.of(holder)));
  }

  private static double rounded(double seconds) {
    return Math.round(100 * seconds) / 100.0;
  }
}
