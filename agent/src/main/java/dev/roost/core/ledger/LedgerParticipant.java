package dev.roost.core.ledger;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.mission.Mission;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A robot's whole part in the ledger: it claims, copies and votes, and may bid or keep it. A
 * mission with neither capacities nor charging has no ledger, and then it does nothing.
 */
public final class LedgerParticipant {
  private final AgentContext context;
  private final LedgerCopy copy;
  private final OwnHolding own;
  private final ClaimPublisher claims;
  private final Ballots ballots;
  private @Nullable Candidacy candidacy;
  private @Nullable Keeper keeper;
  private long agreedAt;
  private boolean filtersChanged;

  public LedgerParticipant(AgentContext context, String stand, Ledger saved) {
    this.context = context;
    copy = new LedgerCopy(saved);
    own = new OwnHolding(context.boot(), stand);
    claims = new ClaimPublisher(context, own, !copy.isBlank());
    ballots = new Ballots(context, copy.version().getBallot());
  }

  public OwnHolding own() {
    return own;
  }

  /** Every robot's, in the order of their ids. */
  public Collection<Holding> holdings() {
    return copy.holdings();
  }

  /** Rises whenever the holdings change. */
  public int changes() {
    return copy.changes();
  }

  public Ledger toSave() {
    return copy.toSave();
  }

  public boolean isKeeper() {
    return keeper != null;
  }

  /** When the robot last heard of a ledger that was wholly agreed. */
  public long agreedAt() {
    return agreedAt;
  }

  /** The robots for whose answer this one waits in vain, as the keeper or as a candidate. */
  public List<String> awaitedRobots(long now) {
    Keeper writer = keeper;
    ToLongFunction<String> answered =
        writer != null
            ? robot -> writer.heard(now, robot)
            : candidacy != null ? candidacy::answered : robot -> 1;
    Mission mission = context.loaded().mission();
    return Quorum.isMet(copy.holdings(), mission, answered)
        ? List.of()
        : Quorum.awaited(copy.holdings(), mission, answered).toList();
  }

  /** The link has broken, so this robot may no longer be heard. */
  public void restart(long now) {
    resign(now);
    claims.answer();
  }

  private void resign(long now) {
    filtersChanged |= keeper != null || candidacy != null;
    keeper = null;
    candidacy = null;
    ballots.standBack(now);
  }

  public void hear(long now, Ledger message) {
    if (message.getBoot() == context.boot() || !context.loaded().needsLedger()) {
      return;
    }
    if (message.getBid() != 0) {
      hearBid(now, message);
    } else if (mayFollow(now, message)) {
      resign(now);
      follow(now, message);
    }
  }

  private void hearBid(long now, Ledger bid) {
    claims.answer();
    if (copy.isForeign(bid.getVersion())
        || !ballots.see(bid.getBid())
        || ballots.isLoyalToAnother(now, bid.getBoot())
        || LedgerCopy.isLater(copy.version(), bid.getVersion())) {
      return;
    }
    if (bid.getBid() >= Math.max(ballots.promised(), candidacy == null ? 0 : candidacy.ballot())) {
      resign(now);
      ballots.promise(now, bid.getBid());
    } else if (LedgerCopy.isLater(bid.getVersion(), copy.version())) {
      resign(now);
    }
  }

  /**
   * Of two ledgers that were founded apart, one that works beats one that does not, and then the
   * larger.
   */
  private boolean mayFollow(long now, Ledger message) {
    LedgerVersion theirs = message.getVersion();
    if (!copy.isBlank() && !copy.isForeign(theirs)) {
      return ballots.see(theirs.getBallot()) && theirs.getBallot() >= ballots.promised();
    }
    int bySize = Integer.compare(message.getSize(), copy.holdings().size());
    boolean better = bySize != 0 ? bySize > 0 : theirs.getFounder() > copy.version().getFounder();
    if (copy.isBlank()
        || (message.getAgreed() > 0 && (better || now - agreedAt > Timing.MISSING))) {
      copy.clear();
      ballots.reset(0);
      return ballots.see(theirs.getBallot());
    }
    return false;
  }

  private void follow(long now, Ledger message) {
    ballots.heardKeeper(now, message.getBoot(), message.getVersion().getBallot());
    // The message may both agree on the copy as it is, and change it.
    takeGrants(now, message);
    boolean whole = copy.apply(message);
    takeGrants(now, message);
    boolean proposed = message.getAgreed() < message.getVersion().getSerial();
    if (!whole || (proposed && (keeper != null || Quorum.votes(copy.of(context.id()))))) {
      claims.answer();
    }
  }

  private void takeGrants(long now, Ledger message) {
    if (copy.isAgreedBy(message)) {
      agreedAt = now;
      own.take(copy.of(context.id()));
    }
  }

  public void hear(long now, String robot, Claim claim) {
    long ballot = keeper != null ? keeper.ballot() : candidacy != null ? candidacy.ballot() : 0;
    if (ballot == 0 || robot.equals(context.id())) {
      return;
    }
    if (!copy.isForeign(claim.getVersion()) && ballots.see(claim.getPromised())) {
      if (LedgerCopy.isLater(claim.getVersion(), copy.version())) {
        resign(now);
      } else if (claim.getPromised() > ballot
          && (keeper == null || claim.getVersion().getFounder() != 0)) {
        bid(now);
      }
    }
    if (keeper != null) {
      keeper.hear(now, robot, claim);
    } else if (candidacy != null) {
      candidacy.hear(robot, claim);
    }
  }

  public void hear(long now, String robot, Goodbye goodbye) {
    if (keeper != null) {
      keeper.hear(now, robot, goodbye);
    }
  }

  private void bid(long now) {
    keeper = null;
    if (candidacy != null) {
      candidacy.raise(now, ballots.next());
    } else {
      candidacy = new Candidacy(now, context, copy, ballots.next());
      filtersChanged = true;
    }
  }

  /**
   * Does what is due, and returns when more will be.
   *
   * @param swarmSize by the census; 0 while unknown
   */
  public long run(long now, boolean heard, int swarmSize) {
    if (!heard || !context.loaded().needsLedger()) {
      resign(now);
      if (!context.loaded().needsLedger() && !copy.isBlank()) {
        copy.clear();
        ballots.reset(0);
      }
      return NEVER;
    }
    if (keeper == null && candidacy == null && now >= ballots.bidAt()) {
      bid(now);
    }
    if (candidacy != null && candidacy.hasWon(now, swarmSize)) {
      Keeper elected = new Keeper(now, context, copy, copy.holdings(), candidacy.ballot());
      candidacy.forEachVote((robot, claim) -> elected.hear(now, robot, claim));
      ballots.promise(now, elected.ballot());
      keeper = elected;
      candidacy = null;
      filtersChanged = true;
      claims.answer();
    }
    if (now >= claims.dueAt()) {
      sendClaim(now);
    }
    long dueAt =
        keeper != null
            ? keep(now, keeper)
            : candidacy != null ? candidacy.run(now, ledgerTopic(context.id())) : ballots.bidAt();
    return Math.min(dueAt, claims.dueAt());
  }

  private void sendClaim(long now) {
    Claim claim = claims.next(now, copy.version(), ballots.promised());
    if (keeper != null) {
      keeper.hear(now, context.id(), claim);
    } else {
      context.publish(Topic.claim(anchor(), context.id()), Wire.wrap(claim));
    }
  }

  private long keep(long now, Keeper role) {
    Ledger message = role.run(now);
    if (message != null) {
      context.publish(ledgerTopic(context.id()), Wire.wrap(message));
      follow(now, message);
    }
    // Its own grants may be among those that it has just announced.
    return message != null ? now : role.dueAt();
  }

  private Topic ledgerTopic(String robot) {
    return Topic.ledger(anchor(), robot);
  }

  private String anchor() {
    return context.loaded().graph().name(0);
  }

  /** Whether {@link #addFilters} would give something else than last time, under one mission. */
  public boolean filtersChanged() {
    return filtersChanged;
  }

  public void addFilters(Set<Topic> filters) {
    filtersChanged = false;
    if (context.loaded().needsLedger()) {
      filters.add(ledgerTopic(Topic.ANY));
    }
    if (keeper != null || candidacy != null) {
      filters.add(Topic.claim(anchor(), Topic.ANY));
      filters.add(Topic.goodbye(Topic.ANY));
    }
  }

  public void sync(SnapshotCodec state) {
    copy.sync(state);
    own.sync(state);
    claims.sync(state);
    ballots.sync(state);
    if (state.sync(candidacy != null)) {
      candidacy = candidacy != null ? candidacy : new Candidacy(0, context, copy, 0);
      candidacy.sync(state);
    }
    if (state.sync(keeper != null)) {
      keeper = keeper != null ? keeper : new Keeper(0, context, copy, List.of(), 0);
      keeper.sync(state);
    }
    agreedAt = state.sync(agreedAt);
    filtersChanged = state.sync(filtersChanged);
  }
}
