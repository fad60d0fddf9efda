package dev.roost.console.brokers;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins a mission's zones into a tree, since bridges in a ring would pass messages round for ever.
 * The tree keeps the busiest borders; traffic over any other border goes round by the tree.
 */
final class ZoneTree {
  private static final int NONE = -1;

  private final Mission mission;
  private final List<String> zones;
  private final int[] zoneOfSite;
  private final int[] parents;

  private ZoneTree(Mission mission) {
    this.mission = mission;
    zones = List.copyOf(mission.zoneBrokers().keySet());
    zoneOfSite = mission.sites().stream().mapToInt(this::zoneOf).toArray();
    parents = heaviestTree(borderWidths());
  }

  /** One bridge for each zone but the first, and none for a mission without zones. */
  static List<Bridge> bridges(Mission mission) {
    if (mission.zoneBrokers().isEmpty()) {
      return List.of();
    }
    ZoneTree tree = new ZoneTree(mission);
    return IntStream.range(1, tree.zones.size()).mapToObj(tree::bridgeFrom).toList();
  }

  private int zoneOf(Site site) {
    if (site.zone() == null || !zones.contains(site.zone())) {
      throw new InputException(
          "site '" + site.name() + "' is in none of the zones " + zones + "; give it one");
    }
    return zones.indexOf(site.zone());
  }

  private int[][] borderWidths() {
    int[][] widths = new int[zones.size()][zones.size()];
    for (int site = 0; site < zoneOfSite.length; site++) {
      for (int peer : mission.relayGraph().peers(site)) {
        widths[zoneOfSite[site]][zoneOfSite[peer]]++;
      }
    }
    return widths;
  }

  /** Prim's algorithm, rooted at zone 0. */
  private static int[] heaviestTree(int[][] widths) {
    int[] parents = new int[widths.length];
    parents[0] = NONE;
    List<Integer> outside = new ArrayList<>(IntStream.range(1, widths.length).boxed().toList());
    while (!outside.isEmpty()) {
      Integer joined =
          outside.stream()
              .max(Comparator.comparingInt(zone -> widths[zone][parents[zone]]))
              .orElseThrow();
      outside.remove(joined);
      for (int zone : outside) {
        if (widths[zone][joined] > widths[zone][parents[zone]]) {
          parents[zone] = joined;
        }
      }
    }
    return parents;
  }

  private Bridge bridgeFrom(int zone) {
    List<String> out = new ArrayList<>();
    List<String> in = new ArrayList<>();
    for (int site = 0; site < zoneOfSite.length; site++) {
      boolean below = isBelow(site, zone);
      if (Arrays.stream(mission.relayGraph().peers(site))
          .anyMatch(peer -> isBelow(peer, zone) != below)) {
        (below ? out : in).add(mission.graph().name(site));
      }
    }
    return new Bridge(zones.get(zone), zones.get(parents[zone]), out, in);
  }

  /** Whether the site lies in this zone or one that hangs from it. */
  private boolean isBelow(int site, int top) {
    int zone = zoneOfSite[site];
    while (zone != top && zone != NONE) {
      zone = parents[zone];
    }
    return zone == top;
  }
}
