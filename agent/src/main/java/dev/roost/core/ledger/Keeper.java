package dev.roost.core.ledger;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.traffic.ChargerGrants;
import dev.roost.core.traffic.TrafficRound;
import dev.roost.core.traffic.Traveller;
import dev.roost.mission.Mission;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import java.util.Collection;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The work of the robot that writes the ledger. It proposes one batch of changes at a time, and
 * calls it agreed once a {@link Quorum} has copied it.
 */
final class Keeper {
  private static final long LEAST_GAP = 100 * MILLISECOND;
  private static final long BUSY_REVIEW = 200 * MILLISECOND;

  /** A proposal that has not been agreed by then is waiting for absent robots. */
  private static final long URGENT_FOR = 5 * SECOND;

  private final AgentContext context;
  private final LedgerCopy copy;
  private final Members members;
  private LedgerVersion version;
  private long agreed;
  private long proposedAt;
  private long wroteMinorAt;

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
  private int graphFingerprint;

  /**
   * Its first proposal is the ledger as it stands, or for a new ledger all the robots that it
   * knows.
   */
  Keeper(
      long now, AgentContext context, LedgerCopy copy, Collection<Holding> inherited, long ballot) {
    this.context = context;
    this.copy = copy;
    members = new Members(now, context, inherited);
    long founder = copy.isBlank() ? context.boot() : copy.version().getFounder();
    version = LedgerVersion.newBuilder().setFounder(founder).setBallot(ballot).setSerial(1).build();
    proposedAt = now;
    wroteMinorAt = now;
    graphFingerprint = context.loaded().graphFingerprint();
  }

  long ballot() {
    return version.getBallot();
  }

  void hear(long now, String robot, Claim claim) {
    LedgerVersion theirs = claim.getVersion();
    long copied =
        theirs.getFounder() == version.getFounder() && theirs.getBallot() == ballot()
            ? theirs.getSerial()
            : 0;
    if (members.hear(now, robot, claim, copied)) {
      hasReceipts = true;
      if (copied < lastSince) {
        resendSince = Math.min(resendSince, copied);
      }
      if (HoldingChanges.needsAnswer(copy.of(robot), claim.getHolding())) {
        reviewAt = now;
      }
    }
  }

  void hear(long now, String robot, Goodbye goodbye) {
    members.hear(now, robot, goodbye);
  }

  /** The boot with which the robot is heard, or 0. */
  long heard(long now, String robot) {
    return members.heard(now, robot);
  }

  /** Does what is due, and returns the message that it has for everyone, if any. */
  @Nullable Ledger run(long now) {
    if (hasReceipts
        && isProposing()
        && copy.version().equals(version)
        && isQuorum(robot -> members.copied(robot, version.getSerial()))) {
      agreed = version.getSerial();
      copiesLeft = context.link().copies();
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

  private boolean isQuorum(ToLongFunction<String> answered) {
    return Quorum.isMet(copy.holdings(), context.loaded().mission(), answered);
  }

  private long sendAt() {
    if (hasNews || resendSince < lastSince) {
      return LONG_AGO;
    } else if (isProposing() && sentAt - proposedAt < URGENT_FOR) {
      return sentAt + LEAST_GAP + 3 * context.link().delay();
    }
    return sentAt + (copiesLeft > 0 ? Timing.REPEAT : context.link().beat(Timing.CENSUS_BEAT));
  }

  private void review(long now) {
    reviewAt = now + Timing.CENSUS_BEAT;
    // A change of voters that cannot be agreed now would only make later agreement harder.
    if (!isQuorum(robot -> members.heard(now, robot))) {
      return;
    }
    Mission mission = context.loaded().mission();
    if (graphFingerprint != context.loaded().graphFingerprint()) {
      graphFingerprint = context.loaded().graphFingerprint();
      members.travellers().forEach(Traveller::dropRoute);
    }
    boolean forgot = members.sweep(now);
    members.renewVoters(now);
    List<Traveller> robots = members.travellers();
    ChargerGrants.run(now, mission, robots);
    if (!mission.capacities().isEmpty() && TrafficRound.run(now, context, robots)) {
      reviewAt = now + BUSY_REVIEW;
    }
    propose(now, forgot);
  }

  private void propose(long now, boolean forgot) {
    Mission mission = context.loaded().mission();
    boolean minorToo = now - wroteMinorAt >= HoldingChanges.minorWait(mission);
    wroteMinorAt = minorToo ? now : wroteMinorAt;
    boolean changed = forgot;
    for (Members.Member member : members.all()) {
      Holding current = member.traveller.holding();
      Holding written = copy.of(current.getRobot());
      if (!current.equals(written)
          && (minorToo || HoldingChanges.isMajor(written, member.traveller, mission))) {
        member.writtenAt = version.getSerial() + 1;
        changed = true;
      }
    }
    if (changed) {
      version = version.toBuilder().setSerial(version.getSerial() + 1).build();
      forgotAt = forgot ? version.getSerial() : forgotAt;
      proposedAt = now;
      hasNews = true;
    }
  }

  /** It repeats the last few changes, so that a robot that missed a message need not ask. */
  private Ledger message(long now) {
    long serial = version.getSerial();
    long from =
        Math.max(
            0,
            Math.min(
                resendSince,
                serial - (isProposing() || copiesLeft > 0 ? context.link().copies() : 0)));
    long since = from < forgotAt ? 0 : from;
    boolean isNew = !copy.version().equals(version);
    Ledger.Builder ledger =
        Ledger.newBuilder()
            .setBoot(context.boot())
            .setVersion(version)
            .setAgreed(agreed)
            .setSince(since);
    int size = 0;
    for (Members.Member member : members.all()) {
      Holding current = member.traveller.holding();
      Holding written =
          copy.isBlank() || (isNew && member.writtenAt == serial)
              ? current
              : copy.of(current.getRobot());
      // A robot that has joined since the last proposal is not in the ledger yet.
      if (!written.getRobot().isEmpty()) {
        size++;
        if (since == 0 || member.writtenAt > since) {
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

  void sync(SnapshotCodec state) {
    members.sync(state);
    version = state.sync(version);
    agreed = state.sync(agreed);
    proposedAt = state.sync(proposedAt);
    wroteMinorAt = state.sync(wroteMinorAt);
    forgotAt = state.sync(forgotAt);
    resendSince = state.sync(resendSince);
    lastSince = state.sync(lastSince);
    sentAt = state.sync(sentAt);
    maySendAt = state.sync(maySendAt);
    copiesLeft = state.sync(copiesLeft);
    hasNews = state.sync(hasNews);
    hasReceipts = state.sync(hasReceipts);
    reviewAt = state.sync(reviewAt);
    graphFingerprint = state.sync(graphFingerprint);
  }
}
