package dev.roost.console.monitor;

import dev.roost.console.page.Closures;
import dev.roost.console.page.MapNames;
import dev.roost.console.page.Way;
import dev.roost.core.wire.SiteFlags;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Census;
import dev.roost.proto.LaneReport;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the robots' way, in the shape of {@code monitor/data.d.ts}.
 *
 * @param recalled the site that each robot is recalled to, by its id
 * @param missing by site, the robots that its census counts although they are silent
 * @param suspectLanes those on which only one robot has failed so far
 * @param queues the longest first
 */
record FloorState(
    Closures closures,
    Map<String, String> recalled,
    List<Integer> deadSpots,
    Map<Integer, Integer> missing,
    List<Way> blockedLanes,
    List<Way> suspectLanes,
    List<WaitingRobots> queues) {
  /**
   * They wait for the capacity of this name, which is not on the map if it is another mission's.
   */
  record WaitingRobots(String name, @Nullable Way at, int robots) {}

  /** Reports on lanes go by index, so they mean nothing unless the robots have the same map. */
  static FloorState of(SwarmState state, Mission mission, boolean sameMap) {
    SiteGraph map = mission.graph();
    Map<Integer, Census> censuses = new TreeMap<>();
    state
        .sites()
        .forEach(
            (name, site) -> {
              if (site.isFresh() && map.indexOf(name) >= 0) {
                censuses.put(map.indexOf(name), site.census());
              }
            });
    Map<Integer, Integer> missing = new TreeMap<>();
    censuses.forEach((site, census) -> missing.put(site, census.getMissing()));
    missing.values().removeIf(robots -> robots == 0);
    Collection<LaneReport> lanes =
        sameMap ? latestLaneReports(state, censuses.values()) : List.of();
    return new FloorState(
        Closures.of(mission.orders(), map),
        mission.orders().recalled(),
        censuses.entrySet().stream()
            .filter(site -> SiteFlags.isDeadSpot(site.getValue().getFlags()))
            .map(Map.Entry::getKey)
            .toList(),
        missing,
        lanesIn(lanes, map, Set.of(LaneReport.State.BLOCKED, LaneReport.State.ON_TRIAL)),
        lanesIn(lanes, map, Set.of(LaneReport.State.SUSPECT)),
        queues(state, mission));
  }

  /** Whether anything here could keep the swarm from its target. */
  boolean hasObstacles() {
    return Stream.of(closures.places(), closures.lanes(), deadSpots, blockedLanes, queues)
        .anyMatch(obstacles -> !obstacles.isEmpty());
  }

  private static Collection<LaneReport> latestLaneReports(
      SwarmState state, Collection<Census> censuses) {
    long revision = state.orders().getRevision();
    Map<Integer, LaneReport> latest = new TreeMap<>();
    Stream.concat(
            censuses.stream()
                .filter(census -> census.getOrders().getRevision() == revision)
                .flatMap(census -> census.getLanesList().stream()),
            state.present().stream()
                .map(RobotState::presence)
                .filter(presence -> presence.getOrders().getRevision() == revision)
                .flatMap(presence -> presence.getLanesList().stream()))
        .forEach(
            report ->
                latest.merge(
                    report.getLane(), report, (a, b) -> b.getSerial() - a.getSerial() > 0 ? b : a));
    return latest.values();
  }

  private static List<Way> lanesIn(
      Collection<LaneReport> reports, SiteGraph map, Set<LaneReport.State> states) {
    return reports.stream()
        .filter(report -> states.contains(report.getState()))
        .filter(report -> report.getLane() >= 0 && report.getLane() < map.edges().size())
        .map(report -> Way.of(map.edge(report.getLane())))
        .toList();
  }

  private static List<WaitingRobots> queues(SwarmState state, Mission mission) {
    Map<String, Integer> lengths = new TreeMap<>();
    state
        .present()
        .forEach(robot -> robot.waitsFor().ifPresent(name -> lengths.merge(name, 1, Integer::sum)));
    return lengths.entrySet().stream()
        .map(
            queue ->
                new WaitingRobots(
                    queue.getKey(),
                    MapNames.find(queue.getKey(), mission).orElse(null),
                    queue.getValue()))
        .sorted(Comparator.comparingInt(WaitingRobots::robots).reversed())
        .toList();
  }
}
