package dev.roost.core.floor;

import dev.roost.core.consensus.LedgerDraft;
import dev.roost.core.consensus.LedgerSubject;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.ClaimReader;
import dev.roost.core.floor.traffic.TrafficDraft;
import dev.roost.core.floor.traffic.TrafficRound;
import dev.roost.proto.Holding;

/**
 * The floor as the ledger's subject. A mission with neither capacities nor charging has no ledger.
 */
record FloorSubject(AgentContext context, OwnHolding own, ClaimReader reader)
    implements LedgerSubject {
  @Override
  public boolean isInUse() {
    return context.loaded().needsLedger();
  }

  @Override
  public String topicSite() {
    return context.loaded().sites().name(0);
  }

  @Override
  public Holding claimed() {
    return own.whole();
  }

  @Override
  public boolean takeUrgency() {
    return own.takeUrgency();
  }

  @Override
  public long claimAgainAt(long claimedAt) {
    return Math.max(own.wantsStepsAt(), claimedAt + TrafficRound.WAITING_BEAT);
  }

  @Override
  public void agreed(Holding entry) {
    own.take(entry);
  }

  @Override
  public long lostAfter() {
    return context.loaded().lostAfter();
  }

  @Override
  public boolean isWrittenOff(Holding entry) {
    return TrafficDraft.isTakenAway(entry, context.loaded().mission());
  }

  @Override
  public boolean matters(Holding entry) {
    return TrafficDraft.holdsAnything(entry, context.loaded().mission());
  }

  @Override
  public LedgerDraft newDraft(long now) {
    return new TrafficDraft(now, context, reader);
  }
}
