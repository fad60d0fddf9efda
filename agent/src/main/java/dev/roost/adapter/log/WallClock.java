package dev.roost.adapter.log;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

/** Dates the readings of a writer's monotonic clock. Nothing but people relies on it. */
interface WallClock {
  /** Virtual time starts in 1970. */
  WallClock VIRTUAL = monotonicNanos -> monotonicNanos;

  /** Nanoseconds since 1970 at this reading, by the clock as it is set now. */
  long at(long monotonicNanos);

  static WallClock system(long nowNanos) {
    long originNanos = System.nanoTime() - nowNanos;
    return monotonicNanos -> {
      // Otherwise a step that took long would look as if the clock had been set.
      long sinceNanos = System.nanoTime() - originNanos - monotonicNanos;
      return MILLISECONDS.toNanos(System.currentTimeMillis()) - sinceNanos;
    };
  }
}
