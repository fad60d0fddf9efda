package dev.roost.harness.stress;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.Hardware;
import dev.roost.mission.Battery;
import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Gives a mission's robots bodies, batteries, drives and disks. */
final class RandomFloors {
  /** The reserve outlasts the faults that can come together, so nobody has an excuse to strand. */
  private static final Battery BATTERY = new Battery(900, 60, 0.4);

  /** More could not all get through a door of one, and back, on one charge. */
  private static final int MOST_ROBOTS_THAT_CHARGE = 12;

  /** In most missions this site has no capacity, so that there is always room to pass. */
  static final int DEPOT = 0;

  private RandomFloors() {}

  static Mission withBodies(SplittableRandom random, Mission mission) {
    boolean hasDepot = random.nextInt(4) > 0;
    boolean charges =
        hasDepot && mission.robots() <= MOST_ROBOTS_THAT_CHARGE && random.nextInt(4) == 0;
    double tightness = hasDepot ? random.nextDouble() : 1;
    List<Site> sites = new ArrayList<>();
    for (Site site : mission.sites()) {
      if (hasDepot && sites.size() == DEPOT) {
        sites.add(site.withWaypoint(false).withChargers(charges ? 1 + mission.robots() / 3 : 0));
      } else {
        Site limited =
            site.withCapacity(
                random.nextDouble() < tightness
                    ? random.nextInt(1, site.waypoint() ? 3 : 5)
                    : Site.UNLIMITED);
        sites.add(limited.withAtLeast(!site.waypoint() && random.nextInt(8) == 0 ? 1 : 0));
      }
    }
    Mission.Builder floor =
        mission.toBuilder()
            .sites(sites)
            .edges(withDoors(random, mission.graph()))
            .sharedCapacities(lift(random, mission.graph(), sites));
    Mission built = (charges ? floor.battery(BATTERY) : floor).build();
    int room =
        Math.min(
            Arrays.stream(built.startCounts(mission.robots())).sum(),
            Arrays.stream(built.targetCounts(mission.robots())).sum());
    return built.toBuilder().robots(room).build();
  }

  private static List<Edge> withDoors(SplittableRandom random, SiteGraph map) {
    List<Edge> edges = new ArrayList<>(map.edges());
    for (int index = 0; index < edges.size(); index++) {
      Edge edge = edges.get(index);
      int back = map.edgeBetween(edge.to(), edge.from());
      if (back < index && random.nextInt(3) == 0) {
        boolean isLink = back >= 0 && random.nextBoolean();
        edges.set(index, edge.withCapacity(random.nextInt(1, 3), isLink));
        if (isLink) {
          edges.set(back, edges.get(index).reversed());
        }
      }
    }
    return edges;
  }

  /**
   * A lane with the waypoints at its ends, or two lanes that cross. A robot that rested in a lift
   * would close any lane elsewhere that shared it, and no traffic rules could mend that.
   */
  private static List<SharedCapacity> lift(
      SplittableRandom random, SiteGraph map, List<Site> sites) {
    if (random.nextInt(3) > 0) {
      return List.of();
    }
    List<Edge> edges =
        random.ints(random.nextInt(1, 3), 0, map.edges().size()).mapToObj(map::edge).toList();
    List<String> places =
        edges.size() > 1
            ? List.of()
            : Stream.of(edges.get(0).from(), edges.get(0).to())
                .filter(place -> sites.get(place).waypoint())
                .map(map::name)
                .toList();
    List<Lane> lanes =
        edges.stream().map(each -> new Lane(map.name(each.from()), map.name(each.to()))).toList();
    return List.of(new SharedCapacity("lift", random.nextInt(1, 3), places, lanes));
  }

  static Hardware hardware(SplittableRandom random) {
    return new Hardware(
        chance(random, 2),
        chance(random, 2),
        chance(random, 2),
        chance(random, 2),
        chance(random, 5));
  }

  /** In one fleet of so many, some or all of the robots fall short. */
  private static double chance(SplittableRandom random, int oneIn) {
    return random.nextInt(oneIn) > 0 ? 0 : Math.min(1, random.nextDouble(1.2));
  }
}
