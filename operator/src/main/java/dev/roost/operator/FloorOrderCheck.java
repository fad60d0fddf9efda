package dev.roost.operator;

import dev.roost.document.Spelling;
import dev.roost.graph.BreadthFirst;
import dev.roost.graph.NameList;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Warns of a mission that robots can follow, but that will leave some of them waiting. */
final class FloorOrderCheck {
  /** Each group of sites costs two searches. */
  private static final int MOST_GROUPS = 16;

  private final Mission mission;
  private final SwarmState swarm;
  private final SiteGraph map;
  private final SiteGraph openMap;

  private FloorOrderCheck(Mission mission, SwarmState swarm) {
    this.mission = mission;
    this.swarm = swarm;
    map = mission.graph();
    BitSet closed = mission.closedEdges();
    openMap =
        new SiteGraph(
            map.sites(),
            IntStream.range(0, map.edges().size())
                .filter(edge -> !closed.get(edge))
                .mapToObj(map::edge)
                .toList());
  }

  static List<String> warnings(Mission next, SwarmState swarm) {
    FloorOrderCheck check = new FloorOrderCheck(next, swarm);
    return Stream.of(
            check.lackOfRoom(),
            check.cutOffSites(),
            check.cutOffChargers(),
            check.shutInRobots(),
            check.futileRecalls())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> lackOfRoom() {
    Set<String> recalled = mission.orders().recalled().keySet();
    List<RobotState> heard = swarm.present();
    long leaving = heard.stream().filter(r -> r.isCounted() && recalled.contains(r.id())).count();
    long working =
        heard.stream()
            .filter(robot -> !robot.isBrokenDown() && !recalled.contains(robot.id()))
            .count();
    // The counters also know of robots beyond a bridge.
    int robots = (int) Math.max(working, swarm.swarmSize() - leaving);
    int room = Arrays.stream(swarm.targetCounts(mission, robots)).sum();
    return room >= robots
        ? Optional.empty()
        : Optional.of(
            "the swarm has %d robots, but the open sites with a target have room for only %d. The others will wait, with the alert no_room; raise a capacity, or give another site a target"
                .formatted(robots, room));
  }

  /** Open sites that lie apart from the largest group of them, and would not without closures. */
  private Optional<String> cutOffSites() {
    if (!mission.orders().closesAnything()) {
      return Optional.empty();
    }
    BitSet left =
        Connectivity.sitesWhere(map, at -> !mission.sites().get(at).waypoint() && isOpen(at));
    BitSet largest = new BitSet();
    for (int groups = 0; groups < MOST_GROUPS && !left.isEmpty(); groups++) {
      BitSet group = joinedTo(left.nextSetBit(0), openMap);
      group.and(left);
      left.andNot(group);
      largest = group.cardinality() > largest.cardinality() ? group : largest;
    }
    BitSet main = largest;
    BitSet joined = joinedTo(main.nextSetBit(0), map);
    BitSet cut =
        Connectivity.sitesWhere(
            map,
            at ->
                joined.get(at)
                    && !main.get(at)
                    && isOpen(at)
                    && !mission.sites().get(at).waypoint());
    return cut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the closures cut %s off from %s, so the target may be out of reach"
                .formatted(NameList.of(map, cut), NameList.of(map, main)));
  }

  private Optional<String> cutOffChargers() {
    if (mission.battery().isEmpty() || !mission.orders().closesAnything()) {
      return Optional.empty();
    }
    IntPredicate charges = at -> mission.sites().get(at).chargers() > 0;
    int[] before = Connectivity.hopsTo(map, Connectivity.sitesWhere(map, charges));
    int[] after =
        Connectivity.hopsTo(openMap, Connectivity.sitesWhere(map, charges.and(this::isOpen)));
    BitSet cut =
        Connectivity.sitesWhere(
            map,
            at ->
                mission.targetShare(at) > 0
                    && before[at] != Connectivity.NO_WAY
                    && after[at] == Connectivity.NO_WAY);
    return cut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the closures leave the robots at %s no way to a charger, so their batteries will run down"
                .formatted(NameList.of(map, cut)));
  }

  /** Robots at a closed place must leave it, and need a way. */
  private Optional<String> shutInRobots() {
    int[] hops = Connectivity.hopsTo(openMap, Connectivity.support(mission));
    Set<String> occupied =
        swarm.present().stream().map(RobotState::nextStop).collect(Collectors.toSet());
    BitSet shut =
        Connectivity.sitesWhere(
            map,
            at ->
                !isOpen(at) && hops[at] == Connectivity.NO_WAY && occupied.contains(map.name(at)));
    return shut.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the robots at %s have no open way to a site with a target, and will stay"
                .formatted(NameList.of(map, shut)));
  }

  private Optional<String> futileRecalls() {
    Map<String, int[]> hopsTo = new HashMap<>();
    List<String> futile = new ArrayList<>();
    for (RobotState robot : swarm.present()) {
      String goal = mission.orders().recalled().get(robot.id());
      int from = map.indexOf(robot.nextStop());
      if (goal != null && from >= 0) {
        int[] hops =
            hopsTo.computeIfAbsent(
                goal,
                site -> BreadthFirst.hops(map.size(), map.indexOf(site), openMap::predecessors));
        if (hops[from] == BreadthFirst.NO_WAY) {
          futile.add(Spelling.quote(robot.id()) + " to " + Spelling.quote(goal));
        }
      }
    }
    return futile.isEmpty()
        ? Optional.empty()
        : Optional.of("no open way leads the recalled " + String.join(", or ", futile));
  }

  private boolean isOpen(int place) {
    return !mission.orders().closedPlaces().contains(map.name(place));
  }

  /** The places that can be reached from this one, and lead back to it. */
  private static BitSet joinedTo(int place, SiteGraph graph) {
    int[] there = BreadthFirst.hops(graph.size(), place, graph::successors);
    int[] back = BreadthFirst.hops(graph.size(), place, graph::predecessors);
    return Connectivity.sitesWhere(
        graph, at -> there[at] != BreadthFirst.NO_WAY && back[at] != BreadthFirst.NO_WAY);
  }
}
