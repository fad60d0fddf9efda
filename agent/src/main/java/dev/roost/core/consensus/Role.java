package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Claim;
import java.util.List;

/** What a robot is to the ledger. In every role it also claims, copies and votes. */
sealed interface Role permits Role.Follower, Candidacy, Keeper {
  Role FOLLOWER = new Follower();

  /** The ballot that it bids with or writes under, or 0. */
  long ballot();

  /** The robots for whose answers it waits in vain; none while enough answer. */
  List<String> awaited(long now);

  void hear(long now, String robot, Claim claim);

  void sync(SnapshotCodec state);

  /** It leaves the writing to another robot, and asks nobody for an answer. */
  record Follower() implements Role {
    @Override
    public long ballot() {
      return 0;
    }

    @Override
    public List<String> awaited(long now) {
      return List.of();
    }

    @Override
    public void hear(long now, String robot, Claim claim) {}

    @Override
    public void sync(SnapshotCodec state) {}
  }
}
