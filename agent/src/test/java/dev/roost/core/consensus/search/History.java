package dev.roost.core.consensus.search;

import dev.roost.core.consensus.search.RobotState.Stake;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the keepers have done so far, which no robot knows as a whole, and the rules it must keep.
 */
final class History {
  static final String TWO_HOLDERS = "two robots hold the token";
  static final String GRANT_LOST = "a later keeper's first proposal lacks an agreed grant";
  static final String BALLOT_SHARED = "two keepers have agreed under one ballot";

  sealed interface Fact {}

  /** The robots are those that it has as holding the token, or as perhaps holding it. */
  private record FirstProposal(long ballot, List<String> robots) implements Fact {}

  private record Agreement(long ballot, long keeperBoot) implements Fact {}

  private record Grant(long ballot, String robot, long boot, int request) implements Fact {
    /** It binds while the robot holds the token by it, or could still take the token by it. */
    boolean binds(Stake stake) {
      return stake.request() == request
          && (stake.holds()
              ? stake.ballot() <= ballot
              : stake.boot() == boot && stake.ballot() <= ballot);
    }
  }

  private final Set<Fact> facts;
  private final boolean ballotShared;

  /** The grants that a later keeper has left out. */
  private final List<Grant> dropped;

  History(Set<Fact> facts) {
    this.facts = facts;
    List<Agreement> agreements = all(Agreement.class);
    ballotShared =
        agreements.stream().map(Agreement::ballot).distinct().count() < agreements.size();
    dropped = all(Grant.class).stream().filter(this::isLeftOut).toList();
  }

  static Fact firstProposal(Ledger message) {
    return new FirstProposal(
        message.getVersion().getBallot(),
        message.getHoldingsList().stream()
            .filter(BookedToken::hasToken)
            .map(Holding::getRobot)
            .toList());
  }

  /** The keeper's message says that these entries are agreed. */
  static List<Fact> agreement(Ledger message, Collection<Holding> entries) {
    long ballot = message.getVersion().getBallot();
    List<Fact> facts = new ArrayList<>(List.of(new Agreement(ballot, message.getBoot())));
    for (Holding entry : entries) {
      if (BookedToken.hasToken(entry) && !entry.getPresumed()) {
        facts.add(new Grant(ballot, entry.getRobot(), entry.getBoot(), entry.getRequest()));
      }
    }
    return facts;
  }

  Set<Fact> factsWith(List<Fact> more) {
    Set<Fact> all = new HashSet<>(facts);
    all.addAll(more);
    return all;
  }

  boolean has(List<Fact> some) {
    return facts.containsAll(some);
  }

  Optional<String> brokenRule(List<RobotState> robots) {
    int holders = 0;
    boolean grantLost = false;
    for (RobotState robot : robots) {
      holders += robot.stake().holds() ? 1 : 0;
      for (Grant grant : dropped) {
        grantLost |= grant.robot().equals(robot.id()) && grant.binds(robot.stake());
      }
    }
    if (holders > 1) {
      return Optional.of(TWO_HOLDERS);
    } else if (ballotShared) {
      return Optional.of(BALLOT_SHARED);
    }
    return grantLost ? Optional.of(GRANT_LOST) : Optional.empty();
  }

  private boolean isLeftOut(Grant grant) {
    return all(FirstProposal.class).stream()
        .anyMatch(
            first -> first.ballot() > grant.ballot() && !first.robots().contains(grant.robot()));
  }

  private <F extends Fact> List<F> all(Class<F> kind) {
    return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
