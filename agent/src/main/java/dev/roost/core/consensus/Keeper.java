package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work of the robot that writes the ledger. It proposes one batch of changes at a time, and
 * calls it agreed once a {@link Quorum} has copied it.
 */
final class Keeper implements Role {
  private static final long LEAST_GAP = 100 * MILLISECOND;

  /** A proposal that has not been agreed by then is waiting for absent robots. */
  private static final long URGENT_FOR = 5 * SECOND;

  /** Longer than the beat of claims. */
  private static final long WAIT_FOR_A_STRANGER = 3 * SECOND;

  private final Endpoint self;
  private final LedgerCopy copy;
  private final Quorum quorum;
  private final LedgerDraft draft;
  private final Members members;
  private LedgerVersion version;
  private long agreed;

  /** The last serial that voters must save. */
  private long lasting = 1;

  private long proposedAt;

  /** A copy from before this serial has a robot that has been forgotten, so it needs them all. */
  private long forgotAt;

  private long resendSince;
  private long lastSince;
  private long sentAt = LONG_AGO;
  private long maySendAt = LONG_AGO;
  private int copiesLeft;
  private boolean hasNews = true;
  private boolean hasReceipts = true;
  private long reviewAt;

  /** When a robot of a ledger that was founded apart from this one last claimed. */
  private long strangerHeardAt = LONG_AGO;

  Keeper(
      long now, Endpoint self, LedgerSubject subject, LedgerCopy copy, Quorum quorum, long ballot) {
    this.self = self;
    this.copy = copy;
    this.quorum = quorum;
    draft = subject.newDraft(now);
    members = new Members(self.boot(), subject, draft);
    long founder = copy.isBlank() ? self.boot() : copy.version().getFounder();
    version = LedgerVersion.newBuilder().setFounder(founder).setBallot(ballot).setSerial(1).build();
    proposedAt = now;
  }

  /**
   * Takes over from the last keeper, and hears the claims that elected this one. The first proposal
   * has what follows from that, since it replaces copies that may know more.
   */
  void inherit(long now, Candidacy won) {
    boolean upToDate = won.remembersAll();
    for (Holding entry : copy.holdings()) {
      members.add(now, entry);
      members.of(entry.getRobot()).writeAt(version.getSerial());
      if (!upToDate) {
        draft.presumeOutOfDate(entry.getRobot());
      }
    }
    won.forEachVote((robot, claim) -> hear(now, robot, claim));
  }

  @Override
  public long ballot() {
    return version.getBallot();
  }

  @Override
  public void hear(long now, String robot, Claim claim) {
    LedgerVersion theirs = claim.getVersion();
    boolean ofThisLedger = theirs.getFounder() == version.getFounder();
    if (!ofThisLedger && !LedgerCopy.isNone(theirs)) {
      strangerHeardAt = now;
      return;
    }
    // Until it has promised, the robot may yet take grants from another keeper.
    if (claim.getPromised() < ballot()) {
      return;
    }
    long copied = ofThisLedger && theirs.getBallot() == ballot() ? theirs.getSerial() : 0;
    if (copied < lastSince) {
      resendSince = Math.min(resendSince, copied);
    }
    if (members.hear(now, robot, claim, copied, copy.of(robot).getBoot())) {
      claim.getStraysList().forEach(stray -> members.adopt(now, stray));
      hasReceipts = true;
      if (draft.needsAnswer(copy.of(robot), claim.getHolding())) {
        reviewAt = now;
      }
    }
  }

  void hear(long now, String robot, Goodbye goodbye) {
    members.hear(now, robot, goodbye);
  }

  @Override
  public List<String> awaited(long now) {
    return isProposing() && now - proposedAt >= URGENT_FOR
        ? quorum.lacking(robot -> members.copied(robot, version.getSerial()))
        : quorum.lacking(robot -> members.heard(now, robot));
  }

  /** Does what is due, and returns the message that it has for everyone, if any. */
  @Nullable Ledger run(long now) {
    if (hasReceipts
        && isProposing()
        && copy.version().equals(version)
        && quorum.isMet(robot -> members.copied(robot, version.getSerial()))) {
      agreed = version.getSerial();
      copiesLeft = self.link().copies();
      hasNews = true;
      reviewAt = now;
    }
    hasReceipts = false;
    if (now < maySendAt) {
      return null;
    }
    if (!isProposing() && now >= reviewAt) {
      review(now);
    }
    return now >= sendAt() ? message(now) : null;
  }

  long dueAt() {
    return Math.max(maySendAt, isProposing() ? sendAt() : Math.min(sendAt(), reviewAt));
  }

  private boolean isProposing() {
    return agreed < version.getSerial();
  }

  private long sendAt() {
    if (hasNews || resendSince < lastSince) {
      return LONG_AGO;
    } else if (isProposing() && sentAt - proposedAt < URGENT_FOR) {
      return sentAt + LEAST_GAP + 3 * self.link().delay();
    }
    return sentAt + (copiesLeft > 0 ? Timing.REPEAT : self.link().beat(Timing.CENSUS_BEAT));
  }

  private void review(long now) {
    reviewAt = now + Timing.CENSUS_BEAT;
    // A change of voters that cannot be agreed now would only make later agreement harder.
    if (!quorum.isMet(robot -> members.heard(now, robot))) {
      return;
    }
    // It may know where robots have died, so nothing is granted until the two ledgers are one.
    if (now - strangerHeardAt < WAIT_FOR_A_STRANGER) {
      return;
    }
    boolean forgot = members.sweep(now);
    members.renewVoters(now);
    LedgerDraft.Review review = draft.review(now, robot -> Quorum.withoutVotes(copy.of(robot)));
    reviewAt = Math.min(reviewAt, review.againAt());
    List<Member> changed =
        Stream.concat(
                review.toWrite().stream().map(members::of),
                members.all().stream().filter(member -> !member.votesAs(copy.of(member.robot()))))
            .toList();
    if (forgot || !changed.isEmpty() || review.mustLast()) {
      propose(now, changed, forgot);
      lasting = review.mustLast() ? version.getSerial() : lasting;
    }
  }

  private void propose(long now, List<Member> changed, boolean forgot) {
    Invariant.check(!isProposing(), "a proposal is agreed before the next is made");
    version = version.toBuilder().setSerial(version.getSerial() + 1).build();
    changed.forEach(member -> member.writeAt(version.getSerial()));
    forgotAt = forgot ? version.getSerial() : forgotAt;
    proposedAt = now;
    hasNews = true;
  }

  /**
   * It repeats the last few changes, so that a robot that missed a message need not ask. It repeats
   * the lost robots too, for an operator who has only just begun to listen.
   */
  private Ledger message(long now) {
    long serial = version.getSerial();
    long from =
        Math.max(
            0,
            Math.min(
                resendSince,
                serial - (isProposing() || copiesLeft > 0 ? self.link().copies() : 0)));
    long since = from < forgotAt ? 0 : from;
    boolean isNew = !copy.version().equals(version);
    Ledger.Builder ledger =
        Ledger.newBuilder()
            .setBoot(self.boot())
            .setVersion(version)
            .setAgreed(agreed)
            .setSince(since)
            .setLasting(lasting)
            .addAllAwaited(isNew ? List.of() : awaited(now));
    int size = 0;
    for (Member member : members.all()) {
      Holding written =
          copy.isBlank() || (isNew && member.writtenAt() == serial)
              ? member.entry()
              : copy.of(member.robot());
      // A robot that has joined since the last proposal is not in the ledger yet.
      if (!written.getRobot().isEmpty()) {
        size++;
        if (since == 0 || member.writtenAt() > since || (written.getLost() && !isNew)) {
          ledger.addHoldings(written);
        }
      }
    }
    lastSince = since;
    resendSince = NEVER;
    copiesLeft = Math.max(0, copiesLeft - 1);
    hasNews = false;
    sentAt = now;
    // Two may go in a row, so that a lone request is agreed and answered without a pause.
    maySendAt = Math.max(maySendAt, now - LEAST_GAP) + LEAST_GAP;
    return ledger.setSize(size).build();
  }

  @Override
  public void sync(SnapshotCodec state) {
    draft.sync(state);
    members.sync(state);
    version = state.sync(version);
    agreed = state.sync(agreed);
    lasting = state.sync(lasting);
    proposedAt = state.sync(proposedAt);

    forgotAt = state.sync(forgotAt);
    resendSince = state.sync(resendSince);
    lastSince = state.sync(lastSince);
    sentAt = state.sync(sentAt);
    maySendAt = state.sync(maySendAt);
    copiesLeft = state.sync(copiesLeft);
    hasNews = state.sync(hasNews);
    hasReceipts = state.sync(hasReceipts);
    reviewAt = state.sync(reviewAt);
    strangerHeardAt = state.sync(strangerHeardAt);
  }
}
