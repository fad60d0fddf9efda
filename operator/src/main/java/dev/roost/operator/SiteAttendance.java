package dev.roost.operator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Splits a site's count, which includes a robot from the moment that it sets out. Robots that the
 * census has as missing are in neither part.
 */
public record SiteAttendance(int there, int coming) {
  public static final SiteAttendance NOBODY = new SiteAttendance(0, 0);

  /** By the site's name, for those that have a fresh census and whose robots can be heard. */
  public static Map<String, SiteAttendance> all(SwarmState swarm) {
    Map<String, SiteAttendance> heard = new HashMap<>();
    Set<String> ids = new HashSet<>();
    for (RobotState robot : swarm.present()) {
      ids.add(robot.id());
      if (robot.isCounted()) {
        heard.merge(
            robot.presence().getSite(),
            robot.isTravelling() ? new SiteAttendance(0, 1) : new SiteAttendance(1, 0),
            (a, b) -> new SiteAttendance(a.there() + b.there(), a.coming() + b.coming()));
      }
    }
    Map<String, SiteAttendance> all = new HashMap<>();
    swarm
        .sites()
        .forEach(
            (name, site) -> {
              int counted = site.census().getCount() - site.census().getMissing();
              // A census may cross a bridge that presences do not.
              boolean inEarshot =
                  counted == 0 || heard.containsKey(name) || ids.contains(site.counter());
              if (site.isFresh() && inEarshot) {
                all.put(name, heard.getOrDefault(name, NOBODY).atMost(counted));
              }
            });
    return all;
  }

  private SiteAttendance atMost(int robots) {
    int arrived = Math.min(there, robots);
    return new SiteAttendance(arrived, Math.min(coming, robots - arrived));
  }
}
