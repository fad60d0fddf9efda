package dev.roost.console.logs.timeline;

/**
 * Turns readings of one clock into those of another. Whole nanoseconds stay in longs, since a
 * double near today's date is only good to 256 of them.
 *
 * @param drift how much faster the other clock runs; 1e-5 is usual for quartz
 */
record ClockMap(long fromNanos, long toNanos, double drift) {
  static ClockMap shift(long nanos) {
    return new ClockMap(0, nanos, 0);
  }

  long apply(long nanos) {
    long elapsed = nanos - fromNanos;
    return toNanos + elapsed + Math.round((double) elapsed * drift);
  }

  ClockMap inverse() {
    return new ClockMap(toNanos, fromNanos, -drift / (1 + drift));
  }

  ClockMap then(ClockMap next) {
    return new ClockMap(fromNanos, next.apply(toNanos), drift + next.drift + drift * next.drift);
  }
}
