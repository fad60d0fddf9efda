package dev.roost.console.logs.timeline;

import dev.roost.console.logs.read.LogSeries;

/** A series with its place on the timeline. */
record AlignedSeries(SeriesClock seriesClock, ClockMap clock) {
  LogSeries series() {
    return seriesClock.series();
  }

  long startNanos() {
    return clock.apply(series().firstNanos());
  }

  long endNanos() {
    return clock.apply(seriesClock.lastNanos());
  }

  AlignedSeries shifted(long nanos) {
    return new AlignedSeries(seriesClock, clock.then(ClockMap.shift(nanos)));
  }

  /** How far its own wall clock is ahead of the timeline. */
  long wallLeadNanos() {
    return seriesClock.lastWallNanos() - endNanos();
  }
}
