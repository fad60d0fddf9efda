package dev.roost.operator;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A site whose census must reach another zone, since it has a peer there. */
public record BorderSite(String site, String zone, String heardIn) {
  /** In the order of the sites. A site appears once for each zone that must hear it. */
  public static List<BorderSite> of(Mission mission) {
    Set<BorderSite> border = new LinkedHashSet<>();
    for (int index = 0; index < mission.sites().size(); index++) {
      Site site = mission.sites().get(index);
      for (int peer : mission.relayGraph().peers(index)) {
        String other = mission.sites().get(peer).zone();
        if (site.zone() != null && other != null && !other.equals(site.zone())) {
          border.add(new BorderSite(site.name(), site.zone(), other));
        }
      }
    }
    return List.copyOf(border);
  }
}
