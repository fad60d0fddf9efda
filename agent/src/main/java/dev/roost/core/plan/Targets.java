package dev.roost.core.plan;

import dev.roost.graph.Apportionment;
import dev.roost.mission.Mission;
import java.util.Arrays;

/**
 * Shares the robots that are left among the sites that have not been given up. By Sainte-Laguë,
 * leaving out a site that was on target changes no other site's target, so that moves nobody.
 */
final class Targets {
  private Targets() {}

  /** By site. An empty site that is being probed gets one robot, if it is owed any. */
  static int[] of(Mission sites, SwarmView swarm) {
    double[] weights = sites.targetShares();
    long robots = 0;
    for (int site = 0; site < weights.length; site++) {
      boolean good = swarm.health(site).keepsItsShare();
      boolean awaitsProbe =
          swarm.health(site) == SwarmView.Health.PROBING && swarm.count(site) == 0;
      robots += good ? swarm.count(site) : 0;
      weights[site] = good || awaitsProbe ? weights[site] : 0;
    }
    int left = (int) Math.min(robots, Integer.MAX_VALUE);
    int[] owed = Apportionment.of(weights, left);
    int[] probes = new int[weights.length];
    for (int site = 0; site < weights.length; site++) {
      if (swarm.health(site) == SwarmView.Health.PROBING) {
        probes[site] = Math.min(1, owed[site]);
        left -= probes[site];
        weights[site] = 0;
      }
    }
    int[] target = Apportionment.of(weights, left);
    Arrays.setAll(target, site -> target[site] + probes[site]);
    return target;
  }
}
