package dev.roost.core.sensing;

import java.util.BitSet;
import java.util.List;

/**
 * All that a plan is made from. Sites go by their index among sites.
 *
 * @param robots by site, those that are there or on their way to it
 * @param closedEdges the edges of the whole map that cost infinitely much for now
 * @param hasOlderRobots some robot needs the dialect of an older release
 */
public record SwarmCounts(
    List<Integer> robots,
    List<SiteHealth> health,
    BitSet closedEdges,
    LostRoom lostRoom,
    boolean hasOlderRobots) {
  public int count(int site) {
    return robots.get(site);
  }

  public SiteHealth health(int site) {
    return health.get(site);
  }
}
