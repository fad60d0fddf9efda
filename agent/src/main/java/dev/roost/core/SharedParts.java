package dev.roost.core;

import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LedgerTotals;
import dev.roost.core.context.LinkQuality;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.orders.LoadedMission;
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
  /** -1 for a site that the mission lacks. */
  int siteIndex(String site) {
    return loaded().graph().indexOf(site);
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
  public long missionMillis() {
    return clock.millisToTell();
  }

  @Override
  public double draw() {
    return random.uniform();
  }

  @Override
  public void publish(Topic topic, Envelope message) {
    outbox.add(new Output.Publish(topic, message));
  }
}
