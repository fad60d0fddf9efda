package dev.roost.operator;

import dev.roost.RunException;
import dev.roost.core.time.Timing;
import dev.roost.document.Spelling;
import dev.roost.mission.Mission;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Catches a mistyped id after the order, where that cannot be done before it: the ledger has robots
 * whose ids the watch has not heard. The keeper strikes out a robot that is released, so the ledger
 * must shrink.
 */
final class RemovalCheck {
  /** A robot that has only just fallen silent must first go missing, and lose its vote. */
  private static final Duration KEEPERS_TIME = Duration.ofNanos(Timing.MISSING).plusSeconds(5);

  private RemovalCheck() {}

  /** A keeper that most of the robots do not answer strikes out nobody. */
  static boolean isPossible(SwarmState swarm) {
    LedgerState ledger = swarm.ledger();
    return ledger.unnamed() > 0 && ledger.silentRobots() < swarm.present().size();
  }

  /**
   * Waits for the keeper.
   *
   * @param before the swarm as it was when the robots were released
   * @throws RunException if the ledger has not lost them all
   */
  static void requireStruckOut(
      List<String> robots, SwarmState before, Mission mission, SwarmWatch watch) {
    Set<String> known = Removal.knownIds(before, mission);
    List<String> unchecked = robots.stream().filter(robot -> !known.contains(robot)).toList();
    if (unchecked.isEmpty() || !isPossible(before)) {
      return;
    }
    long named =
        before.ledger().silent().stream().filter(each -> robots.contains(each.getRobot())).count();
    long left = before.ledger().silentRobots() - named - unchecked.size();
    Predicate<SwarmState> struckOut =
        now -> now.ledger().keeperHeard() && now.ledger().silentRobots() <= left;
    if (!struckOut.test(watch.await(struckOut, KEEPERS_TIME))) {
      throw new RunException(
          "the keeper has freed no place for %s%s; check the id against the robot that you took off the floor"
              .formatted(
                  unchecked.size() > 1 ? "at least one of " : "",
                  String.join(", ", unchecked.stream().map(Spelling::quote).toList())));
    }
  }
}
