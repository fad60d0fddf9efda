package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import dev.roost.proto.LedgerVersion;

/** Says when the robot's claim is due: at once on a change, a few copies after, and on a beat. */
final class ClaimPublisher {
  /** After a restart, the robot may be about to learn that its saved entry is out of date. */
  private static final long QUIET_AFTER_A_RESTART = 3 * SECOND;

  private final Endpoint self;
  private final LedgerSubject subject;
  private long firstAt;
  private long sequence;
  private long sentAt = LONG_AGO;
  private int copiesLeft;
  private boolean owed;

  ClaimPublisher(Endpoint self, LedgerSubject subject, boolean restarted) {
    this.self = self;
    this.subject = subject;
    firstAt = restarted ? QUIET_AFTER_A_RESTART : 0;
  }

  /** A keeper or a candidate is waiting for an answer. */
  void answer() {
    owed = true;
  }

  long dueAt() {
    if (subject.takeUrgency()) {
      copiesLeft = self.link().copies();
      owed = true;
    }
    long beatAt =
        sentAt + (copiesLeft > 0 ? Timing.REPEAT : self.link().beat(Timing.PRESENCE_BEAT));
    long askAt = subject.claimAgainAt(sentAt);
    return Math.max(firstAt, owed ? LONG_AGO : Math.min(beatAt, askAt));
  }

  Claim next(long now, LedgerVersion version, long promised) {
    sentAt = now;
    owed = false;
    copiesLeft = Math.max(0, copiesLeft - 1);
    return Claim.newBuilder()
        .setSequence(++sequence)
        .setHolding(subject.claimed())
        .setVersion(version)
        .setPromised(promised)
        .build();
  }

  void sync(SnapshotCodec state) {
    firstAt = state.sync(firstAt);
    sequence = state.sync(sequence);
    sentAt = state.sync(sentAt);
    copiesLeft = state.sync(copiesLeft);
    owed = state.sync(owed);
  }
}
