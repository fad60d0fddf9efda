package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Claim;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Entries of a ledger that the robot has left, which it hands on so that no absent robot is
 * forgotten.
 */
final class Strays {
  /** They must fit in a claim. */
  private static final int MOST_BYTES = 1 << 14;

  private Claim entries = Claim.getDefaultInstance();

  /** The lost robots come first, since the others can speak for themselves. */
  void gather(Collection<Holding> ledger, Predicate<Holding> matters) {
    Claim.Builder kept = entries.toBuilder();
    int bytes = entries.getSerializedSize();
    for (Holding entry :
        ledger.stream()
            .filter(matters)
            .sorted(Comparator.comparing(each -> !each.getLost()))
            .toList()) {
      bytes += entry.getSerializedSize();
      if (bytes < MOST_BYTES) {
        kept.addStrays(entry);
      }
    }
    entries = kept.build();
  }

  List<Holding> all() {
    return entries.getStraysList();
  }

  void handedOn() {
    entries = Claim.getDefaultInstance();
  }

  void sync(SnapshotCodec state) {
    entries = state.sync(entries);
  }
}
