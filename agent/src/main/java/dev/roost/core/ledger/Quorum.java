package dev.roost.core.ledger;

import dev.roost.mission.Mission;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Whether enough robots have answered to elect a keeper, or to agree on a change.
 *
 * <p>A majority of the voters is enough, since any two majorities share a robot. A robot that has
 * restarted has forgotten its votes, and so is no voter. Where too many have, every robot must
 * answer, but for those that were agreed to be lost: then each tells its own places.
 */
final class Quorum {
  private Quorum() {}

  /** The function gives the boot with which a robot has answered, or 0. */
  static boolean isMet(
      Collection<Holding> ledger, Mission mission, ToLongFunction<String> answered) {
    boolean isNew = ledger.stream().allMatch(holding -> holding.getFormerVoter() == 0);
    return (hasMajority(ledger, Holding::getVoter, answered)
            && (isNew || hasMajority(ledger, Holding::getFormerVoter, answered)))
        || awaited(ledger, mission, answered).findAny().isEmpty();
  }

  /** The robots that would all have to answer, where there is no majority. */
  static Stream<String> awaited(
      Collection<Holding> ledger, Mission mission, ToLongFunction<String> answered) {
    return ledger.stream()
        .filter(holding -> (!holding.getLost() || votes(holding)) && !isTakenAway(holding, mission))
        .map(Holding::getRobot)
        .filter(robot -> answered.applyAsLong(robot) == 0);
  }

  static boolean votes(Holding holding) {
    return holding.getVoter() != 0 || holding.getFormerVoter() != 0;
  }

  static boolean isTakenAway(Holding holding, Mission mission) {
    return mission.orders().takenAway().getOrDefault(holding.getRobot(), 0L)
        > holding.getTakenAway();
  }

  private static boolean hasMajority(
      Collection<Holding> ledger, ToLongFunction<Holding> voter, ToLongFunction<String> answered) {
    int lead = 0;
    for (Holding holding : ledger) {
      long boot = voter.applyAsLong(holding);
      lead += boot == 0 ? 0 : boot == answered.applyAsLong(holding.getRobot()) ? 1 : -1;
    }
    return lead > 0;
  }
}
