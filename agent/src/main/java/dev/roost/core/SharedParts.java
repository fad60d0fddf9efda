package dev.roost.core;

import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LedgerTotals;
import dev.roost.core.context.SeededRandom;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.orders.CurrentOrders;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.orders.MissionClock;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.step.AgentSetup;
import dev.roost.core.step.Outbox;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;

/** The parts of an agent that all its other parts consult. */
record SharedParts(
    String id,
    long boot,
    LinkQuality link,
    LaneReports lanes,
    LedgerTotals ledgerTotals,
    CurrentOrders currentOrders,
    MissionClock clock,
    SeededRandom random,
    Outbox outbox)
    implements AgentContext {
  SharedParts(AgentSetup setup, CurrentOrders orders, Outbox outbox) {
    this(
        setup.id(),
        setup.boot(),
        new LinkQuality(),
        new LaneReports(),
        new LedgerTotals(),
        orders,
        new MissionClock(),
        new SeededRandom(setup.seed()),
        outbox);
  }

  @Override
  public LoadedMission loaded() {
    return currentOrders.loaded();
  }

  @Override
  public Orders orders() {
    return currentOrders.summary();
  }

  @Override
  public double draw() {
    return random.uniform();
  }

  @Override
  public void publish(Topic topic, Envelope message) {
    outbox.add(new Output.Publish(topic, message));
  }

  void sync(SnapshotCodec state) {
    link.sync(state);
    lanes.sync(state);
    ledgerTotals.sync(state);
    clock.sync(state);
    random.sync(state);
    outbox.sync(state);
  }
}
