package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A robot's whole part in the ledger: it claims, copies and votes, and may bid or keep it. */
public final class LedgerParticipant {
  private final Endpoint self;
  private final LedgerSubject subject;
  private final Disk disk;
  private final LedgerCopy copy;
  private final Quorum quorum;
  private final ClaimPublisher claims;
  private final Ballots ballots;
  private final SavedVote vote;
  private final Strays strays = new Strays();
  private Role role = Role.FOLLOWER;
  private long agreedAt;

  // Those whom the last keeper or candidate that was heard waits for.
  private List<String> awaitedByLeader = List.of();
  private long leaderHeardAt = LONG_AGO;

  private boolean filtersChanged;

  public LedgerParticipant(Endpoint self, LedgerSubject subject, Disk disk, Ledger saved) {
    this.self = self;
    this.subject = subject;
    this.disk = disk;
    copy = new LedgerCopy(self.id(), saved);
    quorum = new Quorum(copy, subject);
    claims = new ClaimPublisher(self, subject, disk, !copy.isBlank());
    ballots =
        new Ballots(self, Math.max(copy.version().getBallot(), saved.getSavedBy().getPromised()));
    vote = new SavedVote(disk, copy, ballots);
  }

  /** Every robot's, in the order of their ids. The latest changes may not have been agreed yet. */
  public Collection<Holding> holdings() {
    return copy.holdings();
  }

  /** Rises whenever the holdings change. */
  public int changes() {
    return copy.changes();
  }

  public Ledger toSave() {
    return vote.toSave();
  }

  /** Whether this is the one robot that writes the ledger, as far as it knows. */
  public boolean isKeeper() {
    return role instanceof Keeper;
  }

  /** Whether it is the keeper, or bids to be. */
  public boolean leads() {
    return !isFollower();
  }

  private boolean isFollower() {
    return role instanceof Role.Follower;
  }

  /** When the robot last heard of a ledger that was wholly agreed. */
  public long agreedAt() {
    return agreedAt;
  }

  /** The robots for whose answers the keeper or a candidate waits in vain. */
  public List<String> awaitedRobots(long now) {
    return leads()
        ? role.awaited(now)
        : now - leaderHeardAt < Timing.MISSING ? awaitedByLeader : List.of();
  }

  /** The link has broken, so this robot may no longer be heard. */
  public void restart(long now) {
    resign(now);
    claims.answer();
  }

  private void become(Role next) {
    filtersChanged |= !next.equals(role);
    role = next;
  }

  private void resign(long now) {
    become(Role.FOLLOWER);
    ballots.standBack(now);
  }

  public void hear(long now, Ledger message) {
    if (message.getBoot() == self.boot() || !subject.isInUse()) {
      return;
    }
    if (copy.yieldsTo(message, now - agreedAt > Timing.MISSING)) {
      strays.gather(
          copy.holdings(), entry -> !entry.getRobot().equals(self.id()) && subject.matters(entry));
      resign(now);
      dropCopy();
    }
    if (message.getVersion().getFounder() != copy.version().getFounder()) {
      claims.endQuiet();
    }
    if (copy.isForeign(message.getVersion())) {
      return;
    }
    awaitedByLeader = message.getAwaitedList();
    leaderHeardAt = now;
    if (copy.isBlank() && !LedgerCopy.isNone(message.getVersion())) {
      turnTo(now, message.getVersion().getFounder());
    }
    if (message.getBid() != 0) {
      hearBid(now, message);
    } else if (mayFollow(message.getVersion())) {
      resign(now);
      follow(now, message);
    }
  }

  /** A robot with no copy keeps its promise for as long as it hears of the same ledger. */
  private void turnTo(long now, long founder) {
    if (copy.version().getFounder() != founder) {
      resign(now);
      copy.await(founder);
      ballots.reset(0);
    }
  }

  private void hearBid(long now, Ledger bid) {
    claims.answer();
    if (!ballots.see(bid.getBid())
        || ballots.isLoyalToAnother(now, bid.getBoot())
        || LedgerCopy.isLater(copy.version(), bid.getVersion())) {
      return;
    }
    if (bid.getBid() >= Math.max(ballots.promised(), role.ballot())) {
      resign(now);
      ballots.promise(now, bid.getBid());
    } else if (LedgerCopy.isLater(bid.getVersion(), copy.version())) {
      resign(now);
    }
  }

  private boolean mayFollow(LedgerVersion keepers) {
    return !LedgerCopy.isNone(keepers)
        && ballots.see(keepers.getBallot())
        && keepers.getBallot() >= ballots.promised();
  }

  private void dropCopy() {
    copy.clear();
    ballots.reset(0);
  }

  private void follow(long now, Ledger message) {
    ballots.heardKeeper(now, message.getBoot(), message.getVersion().getBallot());
    // The message may both agree on the copy as it is, and change it.
    takeIfAgreed(now, message);
    boolean whole = copy.apply(message);
    takeIfAgreed(now, message);
    boolean proposed = message.getAgreed() < message.getVersion().getSerial();
    if (!whole || (proposed && (isKeeper() || Quorum.votes(copy.of(self.id()))))) {
      claims.answer();
    }
  }

  private void takeIfAgreed(long now, Ledger message) {
    if (copy.isAgreedBy(message)) {
      agreedAt = now;
      Holding entry = copy.of(self.id());
      if (entry.getBoot() == self.boot() && !entry.getLost()) {
        strays.handedOn();
      }
      subject.agreed(entry);
    }
  }

  public void hear(long now, String robot, Claim claim) {
    if (isFollower() || robot.equals(self.id())) {
      return;
    }
    if (!copy.isForeign(claim.getVersion()) && ballots.see(claim.getPromised())) {
      if (LedgerCopy.isLater(claim.getVersion(), copy.version())) {
        resign(now);
      } else if (claim.getPromised() > role.ballot()
          && (!isKeeper() || claim.getVersion().getFounder() == copy.version().getFounder())) {
        bid(now);
      }
    }
    role.hear(now, robot, claim);
  }

  public void hear(long now, String robot, Goodbye goodbye) {
    if (role instanceof Keeper keeper) {
      keeper.hear(now, robot, goodbye);
    }
  }

  private void bid(long now) {
    if (role instanceof Candidacy candidacy) {
      candidacy.raise(now, ballots.next());
    } else {
      become(new Candidacy(now, self, disk, copy, quorum, ballots.next()));
    }
  }

  /**
   * Does what is due, and returns when more will be.
   *
   * @param swarmSize as far as the robot knows it; 0 while unknown
   */
  public long run(long now, boolean heard, int swarmSize) {
    if (!heard || !subject.isInUse()) {
      resign(now);
      if (!subject.isInUse() && !copy.isBlank()) {
        dropCopy();
        vote.update();
      }
      return NEVER;
    }
    if (isFollower() && now >= ballots.bidAt()) {
      bid(now);
    }
    if (role instanceof Candidacy candidacy && candidacy.hasWon(now, swarmSize)) {
      takeOffice(now, candidacy);
    }
    Invariant.check(
        isFollower() || role.ballot() >= ballots.promised(),
        "no robot bids or writes below its own promise");
    vote.update();
    claims.release().ifPresent(claim -> send(now, claim));
    if (now >= claims.dueAt()) {
      claims.prepare(
          now,
          Claim.newBuilder()
              .setVersion(copy.version())
              .setPromised(ballots.promised())
              .addAllStrays(strays.all()));
      claims.release().ifPresent(claim -> send(now, claim));
    }
    return Math.min(play(now), claims.dueAt());
  }

  /** The candidate has counted its own vote, so that must be saved first. */
  private void takeOffice(long now, Candidacy won) {
    ballots.promise(now, won.ballot());
    vote.update();
    if (vote.isPending()) {
      return;
    }
    Keeper keeper = new Keeper(now, self, subject, copy, quorum, won.ballot());
    keeper.inherit(now, won);
    become(keeper);
    claims.answer();
  }

  private void send(long now, Claim claim) {
    if (isKeeper()) {
      role.hear(now, self.id(), claim);
    } else {
      self.publish(Topic.claim(subject.topicSite(), self.id()), Wire.wrap(claim));
    }
  }

  /** Does what the role has due, and returns when it will have more. */
  private long play(long now) {
    if (role instanceof Keeper keeper) {
      return keep(now, keeper);
    } else if (role instanceof Candidacy candidacy) {
      return candidacy.run(now, ledgerTopic(self.id()));
    }
    return ballots.bidAt();
  }

  private long keep(long now, Keeper keeper) {
    Ledger message = keeper.run(now);
    if (message == null) {
      return keeper.dueAt();
    }
    self.publish(ledgerTopic(self.id()), Wire.wrap(message));
    follow(now, message);
    // Its own entry may be among those that it has just announced.
    return now;
  }

  private Topic ledgerTopic(String robot) {
    return Topic.ledger(subject.topicSite(), robot);
  }

  /** Whether {@link #addFilters} would give something else than last time, under one mission. */
  public boolean filtersChanged() {
    return filtersChanged;
  }

  public void addFilters(Set<Topic> filters) {
    filtersChanged = false;
    if (subject.isInUse()) {
      filters.add(ledgerTopic(Topic.ANY));
    }
    if (!isFollower()) {
      filters.add(Topic.claim(subject.topicSite(), Topic.ANY));
      filters.add(Topic.goodbye(Topic.ANY));
    }
  }

  public void sync(SnapshotCodec state) {
    copy.sync(state);
    claims.sync(state);
    ballots.sync(state);
    vote.sync(state);
    strays.sync(state);
    awaitedByLeader = state.sync(awaitedByLeader);
    leaderHeardAt = state.sync(leaderHeardAt);
    if (state.sync(role instanceof Candidacy) && isFollower()) {
      role = new Candidacy(0, self, disk, copy, quorum, 0);
    }
    if (state.sync(isKeeper()) && isFollower()) {
      role = new Keeper(0, self, subject, copy, quorum, 0);
    }
    role.sync(state);
    agreedAt = state.sync(agreedAt);
    filtersChanged = state.sync(filtersChanged);
  }
}
