package dev.roost.core.consensus.search;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.consensus.LedgerDraft;
import dev.roost.core.consensus.LedgerSubject;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Holding;
import java.util.Set;

/**
 * A subject with one token, and both levels of the ledger. Each robot that asks gets a booking,
 * which must last. One of those at a time is then granted the token, which nobody saves. The token
 * is a thing, so a robot that has taken it still has it after any restart.
 */
final class BookedToken implements LedgerSubject {
  private final long boot;
  private final Set<Bug> bugs;
  private boolean wants;
  private boolean holds;

  /** Rises when the robot gives the token back. */
  private int request;

  /** A robot claims after every step, so that its latest claim stands for its beat too. */
  private boolean urgent = true;

  BookedToken(long boot, Set<Bug> bugs) {
    this.boot = boot;
    this.bugs = bugs;
  }

  static boolean asks(Holding entry) {
    return entry.getListens();
  }

  static boolean isBooked(Holding entry) {
    return entry.getCounts();
  }

  /** By a grant, by the robot's own word, or by a keeper's presumption. */
  static boolean hasToken(Holding entry) {
    return entry.getCharger();
  }

  void ask() {
    wants = true;
  }

  void giveBack() {
    wants = false;
    holds = false;
    request++;
  }

  boolean holds() {
    return holds;
  }

  int request() {
    return request;
  }

  @Override
  public boolean isInUse() {
    return true;
  }

  @Override
  public String topicSite() {
    return "anywhere";
  }

  @Override
  public Holding claimed() {
    return Holding.newBuilder()
        .setBoot(boot)
        .setRequest(request)
        .setListens(wants)
        .setCharger(holds)
        .build();
  }

  @Override
  public boolean takeUrgency() {
    boolean was = urgent;
    urgent = false;
    return was;
  }

  @Override
  public long claimAgainAt(long claimedAt) {
    return NEVER;
  }

  @Override
  public void agreed(Holding entry) {
    boolean answersRequest =
        entry.getBoot() == boot && entry.getRequest() == request && !entry.getPresumed();
    if (wants && !holds && answersRequest && hasToken(entry)) {
      holds = true;
      urgent = true;
    }
  }

  @Override
  public long lostAfter() {
    return 12 * SECOND;
  }

  @Override
  public boolean isWrittenOff(Holding entry) {
    return false;
  }

  @Override
  public boolean matters(Holding entry) {
    return isBooked(entry) || hasToken(entry);
  }

  @Override
  public LedgerDraft newDraft(long now) {
    return new BookedTokenDraft(bugs);
  }

  void sync(SnapshotCodec state) {
    wants = state.sync(wants);
    holds = state.sync(holds);
    request = state.sync(request);
  }
}
