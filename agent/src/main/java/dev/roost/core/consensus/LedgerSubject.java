package dev.roost.core.consensus;

import dev.roost.proto.Holding;

/**
 * What the ledger is about. Of an entry, consensus itself reads only whose it is, whether that
 * robot is lost, and whether it votes.
 */
public interface LedgerSubject {
  /** While it is not, the robot sends nothing and has no copy. */
  boolean isInUse();

  /** The site under whose name the ledger's messages go. */
  String topicSite();

  /** The entry that this robot asks for. */
  Holding claimed();

  /** Returns whether that has changed and must go out at once, and takes it that it will. */
  boolean takeUrgency();

  /** When the robot should claim again at the latest, though nothing has changed. */
  long claimAgainAt(long claimedAt);

  /** This is the robot's entry in a ledger that has been agreed. */
  void agreed(Holding entry);

  /** For how long a robot may be silent before it is lost. */
  long lostAfter();

  /** Whether the operator has said that the entry's robot is gone, so that nobody waits for it. */
  boolean isWrittenOff(Holding entry);

  /** Whether the entry of a robot that is not heard must be kept. */
  boolean matters(Holding entry);

  /** An empty draft, for a robot that has just been elected. */
  LedgerDraft newDraft(long now);
}
