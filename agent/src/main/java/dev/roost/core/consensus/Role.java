package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.Claim;

/** What a robot is to the ledger. In every role it also claims, copies and votes. */
sealed interface Role permits Role.Follower, Candidacy, Keeper {
  Role FOLLOWER = new Follower();

  /** The ballot that it bids with or writes under, or 0. */
  long ballot();

  /** The boot with which the robot has answered this one, or 0. */
  long answered(long now, String robot);

  void hear(long now, String robot, Claim claim);

  void sync(SnapshotCodec state);

  /** It leaves the writing to another robot, and asks nobody for an answer. */
  record Follower() implements Role {
    @Override
    public long ballot() {
      return 0;
    }

    @Override
    public long answered(long now, String robot) {
      return 0;
    }

    @Override
    public void hear(long now, String robot, Claim claim) {}

    @Override
    public void sync(SnapshotCodec state) {}
  }
}
