package dev.roost.core.consensus;

import dev.roost.proto.Holding;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Whether enough robots have answered to elect a keeper, or to agree on a change.
 *
 * <p>A majority of the voters is enough, since any two majorities share a robot. A voter that has
 * restarted without its disk has forgotten its votes, and so is that voter no longer. Where too
 * many have, every robot must answer, but for those that were agreed to be lost.
 */
final class Quorum {
  private static final int MOST_NAMED = 64;

  private final LedgerCopy copy;
  private final LedgerSubject subject;

  Quorum(LedgerCopy copy, LedgerSubject subject) {
    this.copy = copy;
    this.subject = subject;
  }

  boolean isMet(Function<String, Answer> answers) {
    return hasMajority(answers) || awaited(answers).findAny().isEmpty();
  }

  /**
   * Whether a majority has not restarted since the copy was written, and so knows even what nobody
   * saved.
   */
  boolean remembersAll(Function<String, Answer> answers) {
    return hasMajority(
        robot ->
            answers.apply(robot).boot() == copy.of(robot).getBoot()
                ? answers.apply(robot)
                : Answer.NONE);
  }

  /** Some of the robots whose answers would make a quorum; none if there is one. */
  List<String> lacking(Function<String, Answer> answers) {
    return hasMajority(answers) ? List.of() : awaited(answers).limit(MOST_NAMED).toList();
  }

  /** The robots that would all have to answer, where there is no majority. */
  private Stream<String> awaited(Function<String, Answer> answers) {
    return copy.holdings().stream()
        .filter(entry -> (!entry.getLost() || votes(entry)) && !subject.isWrittenOff(entry))
        .map(Holding::getRobot)
        .filter(robot -> answers.apply(robot).isNone());
  }

  static boolean votes(Holding entry) {
    return entry.getVoter() != 0 || entry.getFormerVoter() != 0;
  }

  /** The entry as its subject sees it. */
  static Holding withoutVotes(Holding entry) {
    return votes(entry) ? entry.toBuilder().clearVoter().clearFormerVoter().build() : entry;
  }

  private boolean hasMajority(Function<String, Answer> answers) {
    boolean isNew = copy.holdings().stream().allMatch(entry -> entry.getFormerVoter() == 0);
    return hasMajority(Holding::getVoter, answers)
        && (isNew || hasMajority(Holding::getFormerVoter, answers));
  }

  private boolean hasMajority(ToLongFunction<Holding> voterOf, Function<String, Answer> answers) {
    int lead = 0;
    for (Holding entry : copy.holdings()) {
      long voter = voterOf.applyAsLong(entry);
      lead += voter == 0 ? 0 : answers.apply(entry.getRobot()).isFrom(voter) ? 1 : -1;
    }
    return lead > 0;
  }
}
