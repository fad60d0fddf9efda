package dev.roost.console.monitor;

import dev.roost.graph.Edge;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.proto.Presence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where one robot is between its presences. These come every two seconds, and name the edge that it
 * is on but not how far it has got. So the rest is reckoned from the map's travel times.
 */
final class TripEstimate {
  /** A little more than from one presence to the next. A robot that falls silent stops there. */
  private static final double AHEAD_SECONDS = 3;

  /** How far along its edge a robot is shown that should have arrived by now. */
  private static final double OVERDUE_SHARE = 0.95;

  /** The robot is expected at this place at this time. */
  record Stop(int place, double time) {}

  private final Mission mission;
  private Presence presence = Presence.getDefaultInstance();
  private double heardTime = Double.NEGATIVE_INFINITY;
  private double untilTime;

  /** From where it stands, or from the start of its edge. Empty if that is not on the map. */
  private List<Stop> stops = List.of();

  TripEstimate(Mission mission) {
    this.mission = mission;
  }

  /** Takes the robot's latest word, which came at this time. It will keep off these edges. */
  void hear(RobotState robot, double time, BitSet closedEdges) {
    if (robot.presence().equals(presence)) {
      return;
    }
    SiteGraph map = mission.graph();
    int from = map.indexOf(robot.isTravelling() ? robot.presence().getOrigin() : robot.nextStop());
    int to = map.indexOf(robot.nextStop());
    int edge = from < 0 || from == to ? -1 : map.edgeBetween(from, to);
    if (edge >= 0) {
      follow(robot.presence(), map.edge(edge), time, closedEdges);
    } else {
      stops = from < 0 ? List.of() : List.of(new Stop(from, time));
      untilTime = time;
    }
    presence = robot.presence();
    heardTime = time;
  }

  /** The stops around the time from now until {@link #untilTime}. */
  List<Stop> stopsFrom(double time) {
    int first = 0;
    while (first + 1 < stops.size() && stops.get(first + 1).time() <= Math.min(time, untilTime)) {
      first++;
    }
    int last = first;
    while (last + 1 < stops.size() && stops.get(last).time() < untilTime) {
      last++;
    }
    return stops.isEmpty() ? stops : stops.subList(first, last + 1);
  }

  /** Beyond this, nothing is known. */
  double untilTime() {
    return untilTime;
  }

  private void follow(Presence next, Edge edge, double time, BitSet closedEdges) {
    int expected = indexOf(edge);
    boolean sameMove =
        next.getBoot() == presence.getBoot() && next.getMoves() == presence.getMoves();
    double setOut =
        sameMove && expected >= 0
            ? stops.get(expected).time()
            : setOutTime(next, edge, time, expected);
    double due = setOut + edge.travelSeconds();
    List<Integer> ahead =
        expected >= 0 && next.getSite().equals(presence.getSite())
            ? stops.stream().skip(expected + 2L).map(Stop::place).toList()
            : List.of();
    if (next.getOrders().getPaused()) {
      ahead = List.of();
    } else if (ahead.isEmpty() && due < time + AHEAD_SECONDS) {
      ahead = way(edge.to(), mission.graph().indexOf(next.getSite()), closedEdges);
    }
    stops = new ArrayList<>(List.of(new Stop(edge.from(), setOut), new Stop(edge.to(), due)));
    for (int place : ahead) {
      Stop last = stops.get(stops.size() - 1);
      Edge onward = mission.graph().edge(mission.graph().edgeBetween(last.place(), place));
      stops.add(new Stop(place, last.time() + onward.travelSeconds()));
    }
    untilTime =
        sameMove && due < time
            ? setOut + OVERDUE_SHARE * edge.travelSeconds()
            : time + AHEAD_SECONDS;
  }

  /** Among the stops, of the one from which this edge was expected to be taken; or -1. */
  private int indexOf(Edge edge) {
    return IntStream.range(0, stops.size() - 1)
        .filter(
            at -> stops.get(at).place() == edge.from() && stops.get(at + 1).place() == edge.to())
        .findFirst()
        .orElse(-1);
  }

  private double setOutTime(Presence next, Edge edge, double time, int expected) {
    double tripSeconds = Integer.toUnsignedLong(next.getTripAgeMs()) / 1000.0;
    double earliest = Math.max(heardTime, time - edge.travelSeconds());
    double guess = (earliest + time) / 2;
    if (expected >= 0) {
      guess = stops.get(expected).time();
    } else if (tripSeconds <= Math.min(edge.travelSeconds(), time - heardTime)) {
      guess = time - tripSeconds;
    } else if (stops.size() > 1 && stops.get(stops.size() - 1).place() == edge.from()) {
      guess = stops.get(stops.size() - 1).time();
    }
    return Math.min(time, Math.max(guess, earliest));
  }

  /** It ends before the first edge with a capacity, since the robot may have to wait there. */
  private List<Integer> way(int from, int goal, BitSet closedEdges) {
    if (goal < 0 || goal == from) {
      return List.of();
    }
    ShortestPaths paths = new ShortestPaths(mission.costs(), from, closedEdges);
    return paths.reaches(goal)
        ? Arrays.stream(paths.edgesTo(goal))
            .takeWhile(e -> mission.capacities().ofMove(e).length == 0)
            .mapToObj(e -> mission.graph().edge(e).to())
            .toList()
        : List.of();
  }
}
