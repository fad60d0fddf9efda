package dev.roost.core.floor;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.proto.SavedPart;

/** The robot's way as its disk has it, and which of its steps must still wait for that. */
final class SavedWay {
  private final Disk disk;
  private SavedPart saved = SavedPart.getDefaultInstance();
  private long receipt;

  /** How many of the last steps are not on the disk yet. */
  private int unsavedSteps;

  /** The ledger has the robot's request without a disk, and so remembers its steps for it. */
  private boolean keptByLedger;

  SavedWay(Disk disk) {
    this.disk = disk;
  }

  SavedPart toSave() {
    return saved;
  }

  /** Has the way saved if it has changed. The robot may take its new steps only after that. */
  void save(SavedPart current, int newSteps) {
    unsavedSteps = unsavedSteps() + newSteps;
    if (!current.equals(saved)) {
      saved = current;
      receipt = disk.require();
    }
  }

  int unsavedSteps() {
    return disk.has(receipt) || keptByLedger ? 0 : unsavedSteps;
  }

  void leaveToLedger() {
    keptByLedger = true;
  }

  /** The robot has made a new request. */
  void startOver() {
    unsavedSteps = 0;
    keptByLedger = false;
  }

  void sync(SnapshotCodec state) {
    saved = state.sync(saved);
    receipt = state.sync(receipt);
    unsavedSteps = state.sync(unsavedSteps);
    keptByLedger = state.sync(keptByLedger);
  }
}
