package dev.roost.core.consensus;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Claim;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Holding;

/** What the keeper knows of one robot, beside its entry in the draft. */
final class Member {
  /** Another boot that speaks sooner after the last may be a second robot with the same id. */
  private static final long QUIET_BEFORE_A_NEW_BOOT = 3 * SECOND;

  private final String robot;
  private final LedgerDraft draft;

  // The disks or boots with which it votes, or 0.
  private long voter;
  private long formerVoter;

  /** Of its last claim to this keeper; 0 before the first. */
  private long sequence;

  /** As its last claim has it. */
  private long disk;

  /** Robots of release 0.2 count only the votes of boots. */
  private boolean knowsDisks;

  private long heardAt;
  private long lostAt;
  private long copiedSerial;

  /** The serial at which its entry was last written. */
  private long writtenAt;

  Member(long now, long lostAt, Holding entry, LedgerDraft draft) {
    this.draft = draft;
    this.lostAt = lostAt;
    robot = entry.getRobot();
    voter = entry.getVoter();
    formerVoter = entry.getFormerVoter();
    heardAt = entry.getLost() ? LONG_AGO : now;
  }

  String robot() {
    return robot;
  }

  long boot() {
    return draft.entryOf(robot).getBoot();
  }

  /** Its whole entry, as it would be written now. */
  Holding entry() {
    Holding entry = draft.entryOf(robot);
    return votes() ? entry.toBuilder().setVoter(voter).setFormerVoter(formerVoter).build() : entry;
  }

  /**
   * False for a claim that a later one has overtaken, or that may be another robot's. Another boot
   * must have seen the entry that it replaces, which a late claim of an earlier boot has not.
   */
  boolean isNews(long now, Claim claim, long copied, long writtenBoot) {
    long claimant = claim.getHolding().getBoot();
    if (claimant == boot()) {
      return claim.getSequence() > sequence;
    }
    boolean succeeded = claimant == writtenBoot;
    return !succeeded
        && (sequence == 0 || (now - heardAt >= QUIET_BEFORE_A_NEW_BOOT && copied >= writtenAt));
  }

  void hear(long now, Claim claim, long copied, long lostAfter) {
    sequence = claim.getSequence();
    copiedSerial = copied;
    disk = claim.getDisk();
    knowsDisks = claim.hasDisk();
    heardAt = now;
    lostAt = now + lostAfter;
    draft.hear(now, robot, Quorum.withoutVotes(claim.getHolding()));
  }

  void hear(long now, Goodbye goodbye) {
    if (boot() == goodbye.getBoot() && now - heardAt < Timing.PROMPT_WILL) {
      lostAt = now + (goodbye.getStopping() ? 0 : Timing.TIME_TO_RECONNECT);
      draft.ended(robot);
    }
  }

  Answer answer() {
    return new Answer(boot(), disk);
  }

  boolean knowsDisks() {
    return knowsDisks;
  }

  boolean hasCopied(long serial) {
    return copiedSerial >= serial;
  }

  boolean isLost() {
    return draft.entryOf(robot).getLost();
  }

  boolean isOverdue(long now) {
    return now >= lostAt;
  }

  boolean isSilent(long now) {
    return now - heardAt >= Timing.MISSING || isLost();
  }

  boolean isHeard(long now) {
    return sequence > 0 && !isSilent(now);
  }

  boolean votes() {
    return voter != 0 || formerVoter != 0;
  }

  /** Whether it is named as a voter, even if under a name that it no longer answers to. */
  boolean isListed() {
    return voter != 0;
  }

  /** A robot becomes a voter only once it has a copy. */
  boolean canVote(long now) {
    return isHeard(now) && (isVoter() || hasCopied(1));
  }

  boolean isVoter() {
    return voter != 0 && answer().isFrom(voter);
  }

  boolean votesAs(Holding entry) {
    return voter == entry.getVoter() && formerVoter == entry.getFormerVoter();
  }

  boolean isBetweenVoters() {
    return voter != formerVoter;
  }

  /** Begins a change of the voters, during which its former vote still counts. */
  void enlist(long now, boolean byDisk) {
    setVoter(!canVote(now) ? voter : byDisk && disk != 0 ? disk : boot());
  }

  void dismiss() {
    setVoter(0);
  }

  private void setVoter(long name) {
    Invariant.check(!isBetweenVoters(), "one change of voters ends before the next begins");
    voter = name;
  }

  void endChangeOfVoters() {
    formerVoter = voter;
  }

  long writtenAt() {
    return writtenAt;
  }

  void writeAt(long serial) {
    writtenAt = serial;
  }

  void sync(SnapshotCodec state) {
    voter = state.sync(voter);
    formerVoter = state.sync(formerVoter);
    sequence = state.sync(sequence);
    disk = state.sync(disk);
    knowsDisks = state.sync(knowsDisks);
    heardAt = state.sync(heardAt);
    lostAt = state.sync(lostAt);
    copiedSerial = state.sync(copiedSerial);
    writtenAt = state.sync(writtenAt);
  }
}
