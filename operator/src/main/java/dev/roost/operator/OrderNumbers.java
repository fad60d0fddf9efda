package dev.roost.operator;

import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Numbers one order. Robots prefer the highest number, and one that is switched off may remember a
 * higher one than anybody else knows of. So the number is the Unix time in seconds, or one above
 * the highest that is known if that is more: a clock can raise a number, but never holds one down.
 *
 * @param clockSeconds when the order was given; 0 if the clock cannot be right
 * @param lastGiven the number of the last order of this kind from this machine
 */
record OrderNumbers(OrderKind kind, long clockSeconds, long lastGiven) {
  /**
   * No honest robot is further ahead of what the operator knows, and a liar must not use up all the
   * numbers. Consoles of release 0.1 apply the same limit, which is why the unit is a second.
   */
  private static final long MAX_LEAD = 1L << 32;

  /** The year 2096, which leaves room below {@link #MAX_LEAD} for orders to follow. */
  private static final long LAST_BELIEVABLE_SECOND = 4_000_000_000L;

  static OrderNumbers at(Instant now, OrderKind kind, Optional<Envelope> lastGiven) {
    long seconds = now.getEpochSecond();
    return new OrderNumbers(
        kind,
        seconds > 0 && seconds < LAST_BELIEVABLE_SECOND ? seconds : 0,
        lastGiven.map(OrderKind::summarize).map(kind::number).orElse(0L));
  }

  long next(SwarmState state) {
    return Math.max(clockSeconds, 1 + Math.max(lastGiven, kind.number(newest(state))));
  }

  /** The newest order that a broker holds, or that a robot can be believed to follow. */
  Orders newest(SwarmState state) {
    Orders published = state.publishedOrders();
    long known = Math.max(kind.number(published), Math.max(clockSeconds, lastGiven));
    return state
        .followedOrders()
        .filter(claimed -> kind.number(claimed) - known < MAX_LEAD)
        .reduce(published, BinaryOperator.maxBy(kind.rank()));
  }
}
