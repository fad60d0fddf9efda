package dev.roost.core.consensus;

import dev.roost.proto.Holding;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Whether enough robots have answered to elect a keeper, or to agree on a change.
 *
 * <p>A majority of the voters is enough, since any two majorities share a robot. A robot that has
 * restarted has forgotten its votes, and so is no voter. Where too many have, every robot must
 * answer, but for those that were agreed to be lost: then each tells its own entry.
 */
final class Quorum {
  private final LedgerCopy copy;
  private final LedgerSubject subject;

  Quorum(LedgerCopy copy, LedgerSubject subject) {
    this.copy = copy;
    this.subject = subject;
  }

  /** The function gives the boot with which a robot has answered, or 0. */
  boolean isMet(ToLongFunction<String> answered) {
    boolean isNew = copy.holdings().stream().allMatch(entry -> entry.getFormerVoter() == 0);
    return (hasMajority(Holding::getVoter, answered)
            && (isNew || hasMajority(Holding::getFormerVoter, answered)))
        || awaited(answered).findAny().isEmpty();
  }

  /** The robots that would all have to answer, where there is no majority. */
  Stream<String> awaited(ToLongFunction<String> answered) {
    return copy.holdings().stream()
        .filter(entry -> (!entry.getLost() || votes(entry)) && !subject.isWrittenOff(entry))
        .map(Holding::getRobot)
        .filter(robot -> answered.applyAsLong(robot) == 0);
  }

  static boolean votes(Holding entry) {
    return entry.getVoter() != 0 || entry.getFormerVoter() != 0;
  }

  /** The entry as its subject sees it. */
  static Holding withoutVotes(Holding entry) {
    return votes(entry) ? entry.toBuilder().clearVoter().clearFormerVoter().build() : entry;
  }

  private boolean hasMajority(ToLongFunction<Holding> voter, ToLongFunction<String> answered) {
    int lead = 0;
    for (Holding entry : copy.holdings()) {
      long boot = voter.applyAsLong(entry);
      lead += boot == 0 ? 0 : boot == answered.applyAsLong(entry.getRobot()) ? 1 : -1;
    }
    return lead > 0;
  }
}
