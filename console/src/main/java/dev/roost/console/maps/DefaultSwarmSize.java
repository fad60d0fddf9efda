package dev.roost.console.maps;

import dev.roost.mission.Mission;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import java.util.Arrays;
import java.util.List;

/** How many robots an imported mission gets, where nobody has said. */
final class DefaultSwarmSize {
  private DefaultSwarmSize() {}

  /** A swarm that would fill all room, and so could not move, is cut to half of that room. */
  static Mission withRoomToMove(Mission mission, ImportNotes notes) {
    int wanted = mission.robots();
    if (areCounts(mission.sites()) || mission.capacities().isEmpty()) {
      return mission;
    }
    int room = Arrays.stream(mission.targetCounts(wanted + 1)).sum();
    if (room > wanted) {
      return mission;
    }
    int robots = Math.max(1, room / 2);
    notes.add(
        "took %s robots, since the sites with a target have room for %s (--robots gives another number)"
            .formatted(robots, room));
    return mission.toBuilder().robots(robots).build();
  }

  static int of(List<Site> sites) {
    return areCounts(sites)
        ? (int) sites.stream().mapToDouble(Site::target).sum()
        : (int)
            Math.max(
                Mission.DEFAULT_ROBOTS, sites.stream().filter(site -> !site.waypoint()).count());
  }

  /** Whole targets and starts with one sum are counts of robots, unless they are the uniform 1s. */
  private static boolean areCounts(List<Site> sites) {
    double total = sites.stream().mapToDouble(Site::target).sum();
    return sites.stream().allMatch(site -> site.target() % 1 == 0 && site.start() % 1 == 0)
        && sites.stream().anyMatch(site -> site.target() > 1)
        && sites.stream().anyMatch(site -> site.start() > 1)
        && total == sites.stream().mapToDouble(Site::start).sum()
        && total <= MissionLimits.MAX_ROBOTS;
  }
}
