package dev.roost.core;

import static dev.roost.census.Timing.LONG_AGO;
import static dev.roost.census.Timing.SECOND;

import dev.roost.census.Self;
import dev.roost.proto.Orders;
import dev.roost.state.State;
import dev.roost.wire.Precedence;
import dev.roost.wire.Topic;
import dev.roost.wire.Wire;

/**
 * Passes orders on to sites where somebody is behind, so that they outlive a broker that has lost
 * its retained messages.
 */
final class CatchUp {
  /** A robot that cannot take the orders would otherwise draw them without end. */
  private static final long LONGEST_PAUSE = 4 * SECOND;

  private static final long SHORTEST_PAUSE = SECOND / 4;

  private final Self self;
  private final StandingOrders orders;
  private long allowedAt = LONG_AGO;
  private long pause = SHORTEST_PAUSE;

  CatchUp(Self self, StandingOrders orders) {
    this.self = self;
    this.orders = orders;
  }

  /** Messages from before the change are still on their way, and must not draw an answer. */
  void ordersChanged(long now) {
    allowedAt = now + SHORTEST_PAUSE + 2 * self.link().delay();
    pause = SHORTEST_PAUSE;
  }

  /**
   * Answers a message that shows older orders.
   *
   * @param crowd how many robots may be answering the same message
   */
  void consider(long now, String site, Orders theirs, int crowd) {
    boolean oldRevision = Precedence.compareRevisions(orders.summary(), theirs) > 0;
    boolean oldControl = Precedence.compareControls(orders.summary(), theirs) > 0;
    if (!(oldRevision || oldControl) || now < allowedAt || self.draw() * crowd > 1) {
      return;
    }
    Topic topic = Topic.catchUp(site, self.id());
    if (oldRevision) {
      self.publish(topic, Wire.wrap(orders.revision()));
    }
    if (oldControl) {
      self.publish(topic, Wire.wrap(orders.control()));
    }
    pause = now - allowedAt > LONGEST_PAUSE ? SHORTEST_PAUSE : Math.min(2 * pause, LONGEST_PAUSE);
    allowedAt = now + pause;
  }

  void sync(State state) {
    allowedAt = state.sync(allowedAt);
    pause = state.sync(pause);
  }
}
