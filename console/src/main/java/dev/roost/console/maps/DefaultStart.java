package dev.roost.console.maps;

import dev.roost.graph.BreadthFirst;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives robots something to do in a first run, where nobody has said how they start. */
final class DefaultStart {
  private DefaultStart() {}

  /**
   * The mission with all robots at one place, or as near to it as there is room, if they would
   * otherwise start on their target. A fleet is likeliest to begin its day at a charger.
   */
  static Mission apply(Mission mission, ImportNotes notes) {
    List<Site> sites = mission.sites();
    if (!Arrays.equals(mission.startShares(), mission.targetShares())) {
      return mission;
    }
    Set<Integer> goals = new HashSet<>();
    IntStream.range(0, sites.size())
        .filter(site -> mission.targetShare(site) > 0)
        .forEach(goals::add);
    Set<String> shared = new HashSet<>();
    mission.sharedCapacities().forEach(each -> shared.addAll(each.places()));
    List<Site> possible =
        ConnectedParts.leadingToAll(goals, sites.size(), mission.graph().edges()).stream()
            .filter(site -> !goals.equals(Set.of(site)))
            .sorted()
            .map(sites::get)
            .filter(site -> !shared.contains(site.name()))
            .toList();
    Optional<Site> home =
        possible.stream()
            .min(Comparator.comparing(Site::waypoint).thenComparing(site -> site.chargers() == 0));
    if (home.isEmpty()) {
      return onWaypoints(mission, shared, notes);
    }
    if (home.get().capacity() < mission.robots()) {
      return around(home.get(), possible, mission, notes);
    }
    notes.add(
        "in simulation all robots start at one place (a table's 'start' column gives others)",
        home.get().name());
    return mission.toBuilder()
        .sites(sites.stream().map(site -> site.withStart(site.equals(home.get()) ? 1 : 0)).toList())
        .build();
  }

  /** Fills the places that are the fewest moves from home. */
  private static Mission around(
      Site home, List<Site> possible, Mission mission, ImportNotes notes) {
    SiteGraph graph = mission.graph();
    int[] hops = BreadthFirst.hops(graph.size(), graph.indexOf(home.name()), graph::neighbours);
    List<Site> nearestFirst = new ArrayList<>(possible);
    nearestFirst.sort(Comparator.comparingInt(site -> hops[graph.indexOf(site.name())]));
    int[] starts = new int[graph.size()];
    int left = mission.robots();
    for (Site site : nearestFirst) {
      int robots = Math.min(left, site.capacity());
      starts[graph.indexOf(site.name())] = robots;
      left -= robots;
    }
    if (left > 0) {
      return mission;
    }
    notes.add(
        "in simulation robots start as near to one place as there is room (a table's 'start' column gives others)",
        home.name());
    return mission.toBuilder()
        .sites(
            IntStream.range(0, starts.length)
                .mapToObj(site -> mission.sites().get(site).withStart(starts[site]))
                .toList())
        .build();
  }

  /**
   * For a map in separate parts, where each part must start with as many robots as its target asks,
   * whatever the swarm's size. Equal weights are dealt out in the order of the sites, so that holds
   * if starts move to waypoints of the largest part without passing a site of another.
   */
  private static Mission onWaypoints(Mission mission, Set<String> shared, ImportNotes notes) {
    List<Site> sites = new ArrayList<>(mission.sites());
    Set<Integer> largest = ConnectedParts.largest(sites.size(), mission.graph().edges());
    Deque<Integer> starts = new ArrayDeque<>();
    Deque<Integer> waypoints = new ArrayDeque<>();
    for (int index = 0; index < sites.size(); index++) {
      if (sites.get(index).waypoint() && shared.contains(sites.get(index).name())) {
        continue;
      }
      if (largest.contains(index)) {
        (sites.get(index).start() > 0 ? starts : waypoints).add(index);
      } else if (sites.get(index).start() > 0) {
        starts.clear();
        waypoints.clear();
      }
      if (!starts.isEmpty() && !waypoints.isEmpty()) {
        int from = starts.remove();
        int to = waypoints.remove();
        sites.set(to, sites.get(to).withStart(sites.get(from).start()));
        sites.set(from, sites.get(from).withStart(0));
      }
    }
    notes.add(
        sites.equals(mission.sites())
            ? "robots start on their targets and will not move, since no one place leads to them all; try --largest-part"
            : "in simulation robots start on waypoints (a table's 'start' column gives other places)");
    return mission.toBuilder().sites(sites).build();
  }
}
