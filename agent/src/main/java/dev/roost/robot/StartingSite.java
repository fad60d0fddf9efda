package dev.roost.robot;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.operator.SwarmState;
import dev.roost.adapter.operator.SwarmWatch;
import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import java.time.Duration;
import java.util.List;

/** Tells a mistyped site from one that was added after the robot's mission file was written. */
final class StartingSite {
  /** Time enough for a retained revision, or for any site's census. */
  private static final Duration LISTEN = Duration.ofMillis(2500);

  private StartingSite() {}

  /** A site that only the swarm knows will do: the robot is off the map until it has caught up. */
  static void check(String site, Mission mission, ConnectionSettings connection) {
    List<String> sites = mission.graph().sites();
    if (site.isEmpty()) {
      throw new InputException(
          "no site is given; say where the robot stands, as in --site " + sites.get(0));
    }
    if (sites.contains(site)) {
      return;
    }
    String unknown = Spelling.unknown("site", site, sites);
    try (SwarmWatch watch =
        SwarmWatch.open(mission.name(), connection.allBrokers(mission), connection.access())) {
      watch.awaitConnected();
      if (!knows(watch.await(state -> knows(state, site), LISTEN), site)) {
        throw new InputException(unknown);
      }
    } catch (RunException unreachable) {
      throw new InputException(
          unknown + " (and no broker answered, to tell whether a revision has added it)",
          unreachable);
    }
  }

  private static boolean knows(SwarmState state, String site) {
    return state.sites().containsKey(site)
        || state.deployed().filter(mission -> mission.graph().indexOf(site) >= 0).isPresent();
  }
}
