package dev.roost.console.maps;

import dev.roost.InputException;
import dev.roost.document.Node;
import dev.roost.document.Spelling;
import dev.roost.mission.MissionLimits;
import dev.roost.mission.Site;
import java.util.List;

/** Gives sites their capacity, at_least and chargers, from a table's row or from an option. */
final class SiteLimits {
  private SiteLimits() {}

  static List<Site> withCapacity(List<Site> sites, int capacity) {
    for (Site site : sites) {
      if (site.atLeast() > capacity) {
        throw new InputException(tooSmall(site.withCapacity(capacity)) + "; raise --capacity");
      }
    }
    return sites.stream().map(site -> site.withCapacity(capacity)).toList();
  }

  /** An empty cell leaves the site as it is. */
  static Site apply(Attributes row, Site site) {
    Site changed =
        site.withCapacity(
                row.get(Attribute.CAPACITY).map(SiteLimits::capacity).orElse(site.capacity()))
            .withAtLeast(row.get(Attribute.AT_LEAST).map(SiteLimits::count).orElse(site.atLeast()))
            .withChargers(
                row.get(Attribute.CHARGERS).map(SiteLimits::chargers).orElse(site.chargers()));
    if (changed.atLeast() > changed.capacity()) {
      throw row.get(Attribute.SITE)
          .orElseThrow()
          .error(tooSmall(changed) + "; change one of the two");
    }
    return changed;
  }

  /** Whether robots stop here even if it has no target, which they do at no waypoint. */
  static boolean needsStops(Site site) {
    return site.atLeast() > 0 || site.chargers() > 0;
  }

  private static int capacity(Node cell) {
    boolean isNone =
        cell.isInfinity() || List.of("", "none", "unlimited").contains(Spelling.fold(cell.text()));
    return isNone ? Site.UNLIMITED : cell.integer(1, MissionLimits.MAX_ROBOTS);
  }

  /** A column such as "Charger" often holds yes and no. */
  private static int chargers(Node cell) {
    if (cell.text().chars().allMatch(Character::isLetter)) {
      return cell.flag() ? 1 : 0;
    }
    return count(cell);
  }

  /** People fill a cell that has nothing to say with a dash. */
  private static int count(Node cell) {
    return cell.text().equals("-") ? 0 : cell.integer(0, MissionLimits.MAX_ROBOTS);
  }

  private static String tooSmall(Site site) {
    return "site %s should get at least %d robots, but has a capacity of %d"
        .formatted(Spelling.quote(site.name()), site.atLeast(), site.capacity());
  }
}
