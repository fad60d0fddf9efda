package dev.roost.core.consensus;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.proto.Ledger;
import dev.roost.proto.LedgerVersion;
import dev.roost.proto.SavedPart;

/** The robot's promise and its copy, as the disk has been asked to keep them. */
final class SavedVote {
  private final Disk disk;
  private final LedgerCopy copy;
  private final Ballots ballots;
  private LedgerVersion version = LedgerVersion.getDefaultInstance();

  /** At first it is one that no ballot has, since the disk's own name must be saved too. */
  private long promised = -1;

  private long receipt;

  SavedVote(Disk disk, LedgerCopy copy, Ballots ballots) {
    this.disk = disk;
    this.copy = copy;
    this.ballots = ballots;
  }

  /** Has them saved if they have changed. */
  void update() {
    if (promised != ballots.promised() || !version.equals(copy.toSave().getVersion())) {
      promised = ballots.promised();
      version = copy.toSave().getVersion();
      receipt = disk.require();
    }
  }

  boolean isPending() {
    return disk.owes(receipt);
  }

  Ledger toSave() {
    return copy.toSave().toBuilder()
        .setSavedBy(SavedPart.newBuilder().setDisk(disk.id()).setPromised(ballots.promised()))
        .build();
  }

  void sync(SnapshotCodec state) {
    version = state.sync(version);
    promised = state.sync(promised);
    receipt = state.sync(receipt);
  }
}
