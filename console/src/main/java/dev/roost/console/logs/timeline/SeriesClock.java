package dev.roost.console.logs.timeline;

import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.logs.read.LogSeries;
import dev.roost.console.logs.read.SeriesCursor;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Delivery;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one reading of a series tells about its clock.
 *
 * @param lastWallNanos its wall clock at its last entry, by when it is likeliest to have been set
 * @param links to the series that were surveyed before it
 */
record SeriesClock(LogSeries series, long lastNanos, long lastWallNanos, List<Link> links) {
  /** Maps the clock of one series to that of another, on the evidence of some messages. */
  record Link(int from, int to, ClockMap map, long messages) {
    Link reversed() {
      return new Link(to, from, map.inverse(), messages);
    }
  }

  static SeriesClock of(
      LogSeries series, int index, SeriesCursor cursor, FirstReceptions receptions) {
    Map<Integer, SharedReceptions> shared = new TreeMap<>();
    long lastNanos = series.firstNanos();
    long wallOffsetNanos = 0;
    for (TimedEntry entry = cursor.next(); entry != null; entry = cursor.next()) {
      LogEntry body = entry.body();
      lastNanos = entry.nanos();
      Delivery received = body.getStep().getReceived();
      if (received.getEnvelope().hasCensus()) {
        FirstReceptions.Sighting first = receptions.add(received, index, lastNanos);
        if (first != null) {
          shared
              .computeIfAbsent(first.series(), other -> new SharedReceptions())
              .add(lastNanos, first.nanos());
        }
      } else if (body.hasStart()) {
        wallOffsetNanos = body.getStart().getWallClockNanos() - lastNanos;
      } else if (body.hasWallClockNanos()) {
        wallOffsetNanos = body.getWallClockNanos() - lastNanos;
      }
    }
    List<Link> links =
        shared.entrySet().stream()
            .map(
                with ->
                    new Link(index, with.getKey(), with.getValue().fit(), with.getValue().count()))
            .toList();
    return new SeriesClock(series, lastNanos, lastNanos + wallOffsetNanos, links);
  }
}
