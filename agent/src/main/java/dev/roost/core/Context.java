package dev.roost.core;

import dev.roost.census.LinkQuality;
import dev.roost.census.Self;
import dev.roost.census.Terms;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.wire.Topic;

/** The parts of an agent that all its other parts consult. */
record Context(
    String id,
    long boot,
    LinkQuality link,
    StandingOrders standing,
    MissionClock clock,
    Dice dice,
    Outbox outbox)
    implements Self {
  /** -1 for a site that the mission lacks. */
  int siteIndex(String site) {
    return terms().graph().indexOf(site);
  }

  @Override
  public Terms terms() {
    return standing.terms();
  }

  @Override
  public Orders orders() {
    return standing.summary();
  }

  @Override
  public long missionMillis() {
    return clock.millisToTell();
  }

  @Override
  public double draw() {
    return dice.uniform();
  }

  @Override
  public void publish(Topic topic, Envelope message) {
    outbox.add(new Output.Publish(topic, message));
  }
}
