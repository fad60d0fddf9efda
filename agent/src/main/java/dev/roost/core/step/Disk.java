package dev.roost.core.step;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;

/**
 * What the agent knows of its own saves. A part that relies on something being saved asks for a
 * receipt, and waits for that. A disk that fails or hangs is done without until it has caught up.
 */
public final class Disk {
  /** Shorter than the silence after which the others take a robot for missing. */
  private static final long HANGS_AFTER = 5 * SECOND;

  /** The same for as long as one memory follows from another; 0 for a robot that saves nothing. */
  private long id;

  private long asked;
  private long issued;
  private long confirmed;
  private long hangsAt = NEVER;
  private boolean failed;

  public Disk(AgentSetup setup) {
    long saved = setup.memory().ledger().getSavedBy().getDisk();
    // It must differ from the boot, under which the robot answers without its disk.
    id = !setup.hasDisk() ? 0 : saved != 0 ? saved : ~setup.boot();
  }

  public long id() {
    return id;
  }

  /** Its id if the disk can be relied on now, and otherwise 0. */
  public long idIfWorking() {
    return failed ? 0 : id;
  }

  /**
   * Has the memory saved as it will be at the end of this step, and returns the receipt for that.
   */
  public long require() {
    asked = issued + 1;
    return asked;
  }

  /** The receipt that covers all that has been required so far. */
  public long latestReceipt() {
    return asked;
  }

  public boolean has(long receipt) {
    return confirmed >= receipt;
  }

  /** Whether it is worth waiting for the receipt. */
  public boolean owes(long receipt) {
    return idIfWorking() != 0 && !has(receipt);
  }

  /** Whether a save has been required in this step. */
  public boolean isRequired() {
    return asked > issued;
  }

  /** Returns the receipt for a memory that goes out now. */
  public long issue(long now) {
    hangsAt = isRequired() && owes(asked) ? Math.min(hangsAt, now + HANGS_AFTER) : hangsAt;
    issued = asked;
    return id == 0 ? 0 : issued;
  }

  public void saved(long now, long receipt) {
    confirmed = Math.max(confirmed, Math.min(receipt, issued));
    failed &= !has(asked);
    hangsAt = owes(issued) ? now + HANGS_AFTER : NEVER;
  }

  public void fail() {
    failed = true;
    hangsAt = NEVER;
  }

  public void expire(long now) {
    if (now >= hangsAt) {
      fail();
    }
  }

  /** When {@link #expire} will have work. */
  public long dueAt() {
    return hangsAt;
  }

  public void sync(SnapshotCodec state) {
    id = state.sync(id);
    asked = state.sync(asked);
    issued = state.sync(issued);
    confirmed = state.sync(confirmed);
    hangsAt = state.sync(hangsAt);
    failed = state.sync(failed);
  }
}
