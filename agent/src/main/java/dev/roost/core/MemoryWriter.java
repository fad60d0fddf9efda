package dev.roost.core;

import dev.roost.core.body.Body;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.orders.CurrentOrders;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.proto.LedgerVersion;

/** Gathers what must outlast a power cut, and asks for it to be saved when it has changed. */
final class MemoryWriter {
  private final Outbox outbox;
  private final CurrentOrders orders;
  private final LedgerParticipant ledger;
  private final Body body;
  private String savedStand;
  private LedgerVersion savedLedger;

  MemoryWriter(Outbox outbox, CurrentOrders orders, LedgerParticipant ledger, Body body) {
    this.outbox = outbox;
    this.orders = orders;
    this.ledger = ledger;
    this.body = body;
    savedStand = body.position().stand();
    savedLedger = ledger.toSave().getVersion();
  }

  RobotMemory memory() {
    return new RobotMemory(
        body.position().stand(), orders.revision(), orders.control(), ledger.toSave());
  }

  void save() {
    outbox.add(new Output.Remember(memory()));
  }

  void saveIfMoved() {
    if (!savedStand.equals(body.position().stand())) {
      savedStand = body.position().stand();
      save();
    }
  }

  void saveIfLedgerChanged() {
    if (!savedLedger.equals(ledger.toSave().getVersion())) {
      savedLedger = ledger.toSave().getVersion();
      save();
    }
  }

  void sync(SnapshotCodec state) {
    savedStand = state.sync(savedStand);
    savedLedger = state.sync(savedLedger);
  }
}
