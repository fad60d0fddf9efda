package dev.roost.console.brokers;

import dev.roost.InputException;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A robot to be added, and the site where it will first be switched on. */
record NewRobot(String id, String site) {
  /**
   * Reads words of the form {@code ID} or {@code ID=SITE}, and passes over ids that are enrolled.
   * Robots without a site are spread by the mission's start weights.
   */
  static List<NewRobot> parse(List<String> words, Mission mission, List<String> enrolled) {
    // Some file systems would give ids that differ only in case one folder.
    Map<String, String> taken = new HashMap<>();
    enrolled.forEach(id -> taken.put(id.toLowerCase(Locale.ROOT), id));
    List<NewRobot> newRobots = new ArrayList<>();
    for (String word : words) {
      String[] parts = word.strip().split("=", 2);
      String id = checked(parts[0]);
      if (enrolled.contains(id)) {
        continue;
      }
      String site = parts.length > 1 ? parts[1] : nextStart(mission, taken.size());
      if (mission.graph().indexOf(site) < 0) {
        throw new InputException(
            "robot '" + id + "' is to start at '" + site + "', but the mission has no such site");
      }
      String twin = taken.put(id.toLowerCase(Locale.ROOT), id);
      if (twin != null) {
        throw new InputException(
            "the ids '%s' and '%s' are alike; each robot needs its own, in more than letter case"
                .formatted(twin, id));
      }
      newRobots.add(new NewRobot(id, site));
    }
    return newRobots;
  }

  private static String checked(String id) {
    if (!KnownLogins.isRobotId(id)) {
      throw new InputException(
          ("'%s' cannot be a robot's id; use up to 64 of A-Z, a-z, 0-9, '.', '_' and '-',"
                  + " starting with a letter or digit, and neither '%s' nor '%s'")
              .formatted(id, KnownLogins.OPERATOR, KnownLogins.OBSERVER));
    }
    return id;
  }

  private static String nextStart(Mission mission, int placed) {
    return mission
        .graph()
        .name(Arrays.mismatch(mission.startCounts(placed), mission.startCounts(placed + 1)));
  }
}
