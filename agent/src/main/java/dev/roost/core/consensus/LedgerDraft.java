package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.function.Function;

/** The keeper's working copy of the entries, in which the subject makes its decisions. */
public interface LedgerDraft {
  /**
   * The outcome of a review.
   *
   * @param toWrite the robots whose entries should be proposed now
   * @param mustLast the voters must save the ledger with them, since a power cut must not undo it
   * @param againAt when the next review is wanted at the latest
   */
  record Review(List<String> toWrite, boolean mustLast, long againAt) {}

  /** Takes in an entry of the last keeper's, or one that has nothing but a new robot's id. */
  void add(long now, Holding entry);

  /** The entry may lack changes that did not have to last, until the robot's next claim. */
  void presumeOutOfDate(String robot);

  /** The entry of a robot that has been added. Who votes is kept apart from it. */
  Holding entryOf(String robot);

  /** Takes in a robot's claim. Its entry then has the claim's boot, and is no longer lost. */
  void hear(long now, String robot, Holding claimed);

  /** Whether a claim cannot wait for the next review. */
  boolean needsAnswer(Holding written, Holding claimed);

  /** The robot's program has ended. */
  void ended(String robot);

  void markLost(String robot);

  /** Removes a lost robot unless its entry still matters, and returns whether it did. */
  boolean forget(String robot);

  /**
   * Decides what is due.
   *
   * @param written each robot's entry as the ledger has it
   */
  Review review(long now, Function<String, Holding> written);

  void sync(SnapshotCodec state);
}
