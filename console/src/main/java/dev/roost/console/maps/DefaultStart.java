package dev.roost.console.maps;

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
   * The mission with all robots at one place, if they would otherwise start on their target.
   *
   * @param chargers the names of the places where a fleet is likeliest to begin its day
   */
  static Mission apply(Mission mission, Set<String> chargers, ImportNotes notes) {
    List<Site> sites = mission.sites();
    if (!Arrays.equals(mission.startShares(), mission.targetShares())) {
      return mission;
    }
    Set<Integer> goals = new HashSet<>();
    IntStream.range(0, sites.size())
        .filter(site -> mission.targetShare(site) > 0)
        .forEach(goals::add);
    Optional<Site> home =
        ConnectedParts.leadingToAll(goals, sites.size(), mission.graph().edges()).stream()
            .filter(site -> !goals.equals(Set.of(site)))
            .sorted()
            .map(sites::get)
            .min(
                Comparator.comparing(Site::waypoint)
                    .thenComparing(site -> !chargers.contains(site.name())));
    if (home.isEmpty()) {
      return onWaypoints(mission, notes);
    }
    notes.add(
        "in simulation all robots start at one place (a table's 'start' column gives others)",
        home.get().name());
    return mission.toBuilder()
        .sites(sites.stream().map(site -> site.withStart(site.equals(home.get()) ? 1 : 0)).toList())
        .build();
  }

  /**
   * For a map in separate parts, where each part must start with as many robots as its target asks,
   * whatever the swarm's size. Equal weights are dealt out in the order of the sites, so that holds
   * if starts move to waypoints of the largest part without passing a site of another.
   */
  private static Mission onWaypoints(Mission mission, ImportNotes notes) {
    List<Site> sites = new ArrayList<>(mission.sites());
    Set<Integer> largest = ConnectedParts.largest(sites.size(), mission.graph().edges());
    Deque<Integer> starts = new ArrayDeque<>();
    Deque<Integer> waypoints = new ArrayDeque<>();
    for (int index = 0; index < sites.size(); index++) {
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
