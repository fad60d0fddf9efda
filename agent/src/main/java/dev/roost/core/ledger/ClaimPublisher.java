package dev.roost.core.ledger;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.traffic.TrafficRound;
import dev.roost.proto.Claim;
import dev.roost.proto.LedgerVersion;

/** Says when the robot's claim is due: at once on a change, a few copies after, and on a beat. */
final class ClaimPublisher {
  /** After a restart, the drive may be about to say that the robot is not where it last knew. */
  private static final long TIME_TO_LOCATE = 3 * SECOND;

  private final AgentContext context;
  private final OwnHolding own;
  private long firstAt;
  private long sequence;
  private long sentAt = LONG_AGO;
  private int copiesLeft;
  private boolean owed;

  ClaimPublisher(AgentContext context, OwnHolding own, boolean restarted) {
    this.context = context;
    this.own = own;
    firstAt = restarted ? TIME_TO_LOCATE : 0;
  }

  /** A keeper or a candidate is waiting for an answer. */
  void answer() {
    owed = true;
  }

  long dueAt() {
    if (own.takeUrgency()) {
      copiesLeft = context.link().copies();
      owed = true;
    }
    long beatAt =
        sentAt + (copiesLeft > 0 ? Timing.REPEAT : context.link().beat(Timing.PRESENCE_BEAT));
    long askAt = Math.max(own.wantsStepsAt(), sentAt + TrafficRound.WAITING_BEAT);
    return Math.max(firstAt, owed ? LONG_AGO : Math.min(beatAt, askAt));
  }

  Claim next(long now, LedgerVersion version, long promised) {
    sentAt = now;
    owed = false;
    copiesLeft = Math.max(0, copiesLeft - 1);
    return Claim.newBuilder()
        .setSequence(++sequence)
        .setHolding(own.get())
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
