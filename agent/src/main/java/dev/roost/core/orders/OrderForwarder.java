package dev.roost.core.orders;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.link.Endpoint;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Orders;

/**
 * Passes orders on to sites where somebody is behind, so that they outlive a broker that has lost
 * its retained messages.
 */
public final class OrderForwarder {
  /** A robot that cannot take the orders would otherwise draw them without end. */
  private static final long LONGEST_PAUSE = 4 * SECOND;

  private static final long SHORTEST_PAUSE = SECOND / 4;

  private final Endpoint self;
  private final CurrentOrders orders;
  private long allowedAt = LONG_AGO;
  private long pause = SHORTEST_PAUSE;

  public OrderForwarder(Endpoint self, CurrentOrders orders) {
    this.self = self;
    this.orders = orders;
  }

  /** Messages from before the change are still on their way, and must not draw an answer. */
  public void ordersChanged(long now) {
    allowedAt = now + SHORTEST_PAUSE + 2 * self.link().delay();
    pause = SHORTEST_PAUSE;
  }

  /**
   * Answers a message that shows older orders.
   *
   * @param crowd how many robots may be answering the same message
   */
  public void consider(long now, String site, Orders theirs, int crowd) {
    boolean oldRevision = OrderPrecedence.compareRevisions(orders.summary(), theirs) > 0;
    boolean oldControl = OrderPrecedence.compareControls(orders.summary(), theirs) > 0;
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

  public void sync(SnapshotCodec state) {
    allowedAt = state.sync(allowedAt);
    pause = state.sync(pause);
  }
}
