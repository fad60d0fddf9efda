package dev.roost.adapter.mqtt;

import java.util.concurrent.ThreadLocalRandom;

/** When to try to connect again. The jitter keeps a swarm from returning in a single instant. */
final class Backoff {
  private static final long FIRST_MILLIS = 250;

  /**
   * Robots must all be back soon after their broker is, or the first would take the sites of the
   * rest for empty. An attempt that nobody answers costs next to nothing.
   */
  private static final long UNREACHABLE_MILLIS = 1_500;

  /** A broker that is there but refuses or hangs up must not be hammered. */
  private static final long REFUSED_MILLIS = 8_000;

  private long spanMillis = FIRST_MILLIS;

  /** The time from the start of an attempt that has failed to that of the next. */
  long afterFailure(boolean unreachable) {
    long span = Math.min(spanMillis, unreachable ? UNREACHABLE_MILLIS : REFUSED_MILLIS);
    spanMillis = 2 * span;
    return ThreadLocalRandom.current().nextLong(span / 2, span);
  }

  /** The time from the loss of a connection to the next attempt. */
  long afterLoss(long lastedMillis) {
    if (lastedMillis > UNREACHABLE_MILLIS) {
      spanMillis = FIRST_MILLIS;
    }
    return afterFailure(false);
  }
}
