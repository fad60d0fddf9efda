package dev.roost.core.plan;

import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.sensing.SwarmCounts;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Shares the robots that are left among the sites that have not been given up. By Sainte-Laguë,
 * leaving out a site that was on target changes no other site's target, so that moves nobody.
 */
public final class Targets {
  private Targets() {}

  /** By site, the robots that take part. Those at a site that has been given up do not. */
  public static int[] robotsToShare(SwarmCounts swarm) {
    return IntStream.range(0, swarm.robots().size())
        .map(site -> swarm.health(site).keepsItsShare() ? swarm.count(site) : 0)
        .toArray();
  }

  /** By site. An empty site that is being probed gets one robot, if it is owed any. */
  public static int[] of(Mission mission, SwarmCounts swarm) {
    int sites = mission.withoutWaypoints().graph().size();
    IntPredicate good = site -> swarm.health(site).keepsItsShare();
    IntPredicate awaitsProbe =
        site -> swarm.health(site) == SiteHealth.PROBING && swarm.count(site) == 0;
    int robots =
        (int)
            Math.min(
                IntStream.range(0, sites).filter(good).mapToLong(swarm::count).sum(),
                Integer.MAX_VALUE);
    int[] owed = share(mission, swarm, robots, good.or(awaitsProbe));
    int[] probes =
        IntStream.range(0, sites)
            .filter(site -> awaitsProbe.test(site) && owed[site] > 0)
            .toArray();
    int[] target = share(mission, swarm, robots - probes.length, good);
    Arrays.stream(probes).forEach(site -> target[site]++);
    return target;
  }

  private static int[] share(Mission mission, SwarmCounts swarm, int robots, IntPredicate usable) {
    TripMap trips = mission.trips();
    if (mission.capacities().isEmpty()) {
      return trips.ofSites().targetCounts(robots, usable, limit -> 0);
    }
    int[] byPlace =
        mission.targetCounts(
            robots,
            place -> trips.isSite(place) && usable.test(trips.siteOf(place)),
            swarm.lostRoom()::of);
    return IntStream.range(0, trips.ofSites().graph().size())
        .map(site -> byPlace[trips.placeOf(site)])
        .toArray();
  }
}
