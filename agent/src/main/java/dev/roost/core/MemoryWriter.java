package dev.roost.core;

import dev.roost.core.body.Body;
import dev.roost.core.floor.Floor;
import dev.roost.core.orders.CurrentOrders;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Disk;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.proto.Ledger;

/** Gathers what must outlast a power cut, and asks for it to be saved when it has changed. */
final class MemoryWriter {
  private final Outbox outbox;
  private final Disk disk;
  private final CurrentOrders orders;
  private final Floor floor;
  private final Body body;
  private String savedStand;

  /** The floor requires a save whenever its part changes, so that is only built anew then. */
  private Ledger ofFloor;

  MemoryWriter(
      Outbox outbox, Disk disk, CurrentOrders orders, Floor floor, Body body, Ledger saved) {
    this.outbox = outbox;
    this.disk = disk;
    this.orders = orders;
    this.floor = floor;
    this.body = body;
    savedStand = body.position().stand();
    ofFloor = saved;
  }

  RobotMemory memory() {
    return new RobotMemory(body.position().stand(), orders.revision(), orders.control(), ofFloor);
  }

  /** A save that is required at the end of this step serves as well. */
  void save(long now) {
    if (!disk.isRequired()) {
      outbox.add(new Output.Remember(memory(), disk.issue(now)));
    }
  }

  void saveIfMoved(long now) {
    if (!savedStand.equals(body.position().stand())) {
      savedStand = body.position().stand();
      save(now);
    }
  }

  /** Called at the end of each step. Returns when the disk will have taken too long. */
  long saveIfRequired(long now) {
    if (disk.isRequired()) {
      ofFloor = floor.toSave();
      savedStand = body.position().stand();
      outbox.add(new Output.Remember(memory(), disk.issue(now)));
    }
    return disk.dueAt();
  }

  void sync(SnapshotCodec state) {
    savedStand = state.sync(savedStand);
  }
}
