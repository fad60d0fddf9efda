package dev.roost.console.logs.timeline;

import dev.roost.console.logs.read.LogSeries;

/** A series with its place on the timeline. */
record Track(Survey survey, ClockMap clock) {
  LogSeries series() {
    return survey.series();
  }

  long startNanos() {
    return clock.apply(series().firstNanos());
  }

  long endNanos() {
    return clock.apply(survey.lastNanos());
  }

  /** How far its own wall clock is ahead of the timeline. */
  long wallLeadNanos() {
    return survey.lastWallNanos() - endNanos();
  }
}
