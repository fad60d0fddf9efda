package dev.roost.operator;

import dev.roost.core.wire.OrderPrecedence;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.proto.Revision;
import java.util.Comparator;
import java.util.function.ToLongFunction;

/** The two kinds of order. Each has its own topic and its own numbers. */
@SuppressWarnings("ImmutableEnumChecker")
enum OrderKind {
  REVISION(Topic.MISSION, Orders::getRevision, OrderPrecedence::compareRevisions),
  CONTROL(Topic.CONTROL, Orders::getEpoch, OrderPrecedence::compareControls);

  private final Topic topic;
  private final ToLongFunction<Orders> number;
  private final Comparator<Orders> rank;

  OrderKind(Topic topic, ToLongFunction<Orders> number, Comparator<Orders> rank) {
    this.topic = topic;
    this.number = number;
    this.rank = rank;
  }

  static OrderKind of(Envelope order) {
    return order.hasRevision() ? REVISION : CONTROL;
  }

  /** Number 0 is no order: it stands for what a robot was started with. */
  static boolean isOrder(Envelope message) {
    return message.getRevision().getNumber() > 0 || message.getControl().getEpoch() > 0;
  }

  static Orders summarize(Envelope order) {
    return OrderPrecedence.summarize(order.getRevision(), order.getControl());
  }

  static Orders summarize(Revision revision) {
    return summarize(Wire.wrap(revision));
  }

  Topic topic() {
    return topic;
  }

  long number(Orders orders) {
    return number.applyAsLong(orders);
  }

  /** Puts last what robots prefer. */
  Comparator<Orders> rank() {
    return rank;
  }
}
