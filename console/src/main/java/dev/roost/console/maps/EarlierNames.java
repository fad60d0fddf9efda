package dev.roost.console.maps;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Carries made-up names over from an earlier import, so that a vertex keeps its name when it is
 * nudged, and when that import named it by its index.
 */
final class EarlierNames {
  private static final double NEAR_METRES = 0.5;
  private static final Pattern MADE_UP = Pattern.compile("(\\d++|x[-.\\d]++y[-.\\d]++)_*+");

  private record Cell(long column, long row) {}

  private record Match(int site, String name, double metres) {}

  private final Map<Cell, List<Site>> earlier = new HashMap<>();

  EarlierNames(Mission mission) {
    for (Site site : mission.sites()) {
      if (site.position() != null) {
        earlier.computeIfAbsent(cell(site, 0, 0), unused -> new ArrayList<>()).add(site);
      }
    }
  }

  /** The sites are those of the map's points, in their order. The nearest pairs go first. */
  List<Site> giveTo(List<Site> sites, RouteMap map) {
    List<MapPoint> points = List.copyOf(map.points());
    Set<String> taken = new HashSet<>();
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      String prefix = points.get(i).madeUpPrefix;
      if (prefix == null) {
        taken.add(sites.get(i).name());
      } else {
        addMatches(i, sites.get(i), prefix, matches);
      }
    }
    matches.sort(Comparator.comparingDouble(Match::metres));
    Map<Integer, String> kept = new HashMap<>();
    for (Match match : matches) {
      if (!kept.containsKey(match.site()) && taken.add(match.name())) {
        kept.put(match.site(), match.name());
      }
    }
    List<Site> renamed = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      String name = kept.getOrDefault(i, site.name());
      while (points.get(i).madeUpPrefix != null && !kept.containsKey(i) && !taken.add(name)) {
        name += "_";
      }
      if (!name.equals(site.name())) {
        map.notes().addEdge("kept the names of the earlier import", site.name(), name);
      }
      renamed.add(withName(site, name));
    }
    return renamed;
  }

  private void addMatches(int index, Site site, String prefix, List<Match> matches) {
    for (int east = -1; east <= 1; east++) {
      for (int north = -1; north <= 1; north++) {
        for (Site other : earlier.getOrDefault(cell(site, east, north), List.of())) {
          double metres = MapPoint.metresBetween(position(site), position(other));
          // The prefix holds the level.
          if (metres <= NEAR_METRES
              && other.name().startsWith(prefix)
              && MADE_UP.matcher(other.name().substring(prefix.length())).matches()) {
            matches.add(new Match(index, other.name(), metres));
          }
        }
      }
    }
  }

  private static Cell cell(Site site, int east, int north) {
    return new Cell(
        (long) Math.floor(position(site).x() / NEAR_METRES) + east,
        (long) Math.floor(position(site).y() / NEAR_METRES) + north);
  }

  private static Site.Position position(Site site) {
    return Objects.requireNonNull(site.position());
  }

  private static Site withName(Site site, String name) {
    return new Site(
        name,
        site.target(),
        site.start(),
        site.position(),
        site.zone(),
        site.waypoint(),
        site.level(),
        site.capacity(),
        site.atLeast(),
        site.chargers());
  }
}
