package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import java.util.Optional;

/**
 * Says when the robot's claim is due: at once on a change, a few copies after, and on a beat. A
 * claim waits until all that it relies on is saved.
 */
final class ClaimPublisher {
  /** After a restart, the robot may be about to learn that its saved entry is out of date. */
  private static final long QUIET_AFTER_A_RESTART = 3 * SECOND;

  private final Endpoint self;
  private final LedgerSubject subject;
  private final Disk disk;
  private long firstAt;
  private long sequence;
  private long sentAt = LONG_AGO;
  private int copiesLeft;
  private boolean owed;

  /** It has sequence 0 if no claim waits. */
  private Claim waiting = Claim.getDefaultInstance();

  private long receipt;

  ClaimPublisher(Endpoint self, LedgerSubject subject, Disk disk, boolean restarted) {
    this.disk = disk;
    this.self = self;
    this.subject = subject;
    firstAt = restarted ? QUIET_AFTER_A_RESTART : 0;
  }

  /** A keeper or a candidate is waiting for an answer. */
  void answer() {
    owed = true;
  }

  /** Robots that have founded another ledger, or are about to, must hear of this one at once. */
  void endQuiet() {
    firstAt = LONG_AGO;
  }

  long dueAt() {
    if (subject.takeUrgency()) {
      copiesLeft = self.link().copies();
      owed = true;
    }
    if (waiting.getSequence() > 0) {
      return NEVER;
    }
    long beatAt =
        sentAt + (copiesLeft > 0 ? Timing.REPEAT : self.link().beat(Timing.PRESENCE_BEAT));
    long askAt = subject.claimAgainAt(sentAt);
    return Math.max(firstAt, owed ? LONG_AGO : Math.min(beatAt, askAt));
  }

  /** Makes the claim that is due, from the robot's vote. */
  void prepare(long now, Claim.Builder vote) {
    sentAt = now;
    owed = false;
    copiesLeft = Math.max(0, copiesLeft - 1);
    waiting =
        vote.setSequence(++sequence)
            .setHolding(subject.claimed())
            .setDisk(disk.idIfWorking())
            .build();
    receipt = disk.latestReceipt();
  }

  /** The claim that has been prepared, once it may go out. */
  Optional<Claim> release() {
    if (waiting.getSequence() == 0 || disk.owes(receipt)) {
      return Optional.empty();
    }
    Claim claim = waiting;
    waiting = Claim.getDefaultInstance();
    if (claim.getDisk() != 0 && !disk.has(receipt)) {
      // The disk has failed meanwhile, so the claim says more than is true.
      owed = true;
      return Optional.empty();
    }
    return Optional.of(claim);
  }

  void sync(SnapshotCodec state) {
    firstAt = state.sync(firstAt);
    sequence = state.sync(sequence);
    sentAt = state.sync(sentAt);
    copiesLeft = state.sync(copiesLeft);
    owed = state.sync(owed);
    waiting = state.sync(waiting);
    receipt = state.sync(receipt);
  }
}
