package dev.roost.adapter.log.mcap;

/** The earliest and the latest of some message times; both zero if there are none. */
final class TimeSpan {
  private long firstNanos = Long.MAX_VALUE;
  private long lastNanos;

  void include(long nanos) {
    firstNanos = Math.min(firstNanos, nanos);
    lastNanos = Math.max(lastNanos, nanos);
  }

  RecordBuffer writeTo(RecordBuffer record) {
    return record.u64(Math.min(firstNanos, lastNanos)).u64(lastNanos);
  }
}
