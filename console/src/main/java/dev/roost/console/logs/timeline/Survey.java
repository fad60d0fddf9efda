package dev.roost.console.logs.timeline;

import dev.roost.console.logs.read.Cursor;
import dev.roost.console.logs.read.LogSeries;
import dev.roost.log.Entry;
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
record Survey(LogSeries series, long lastNanos, long lastWallNanos, List<Link> links) {
  /** Maps the clock of one series to that of another, on the evidence of some messages. */
  record Link(int from, int to, ClockMap map, long messages) {
    Link reversed() {
      return new Link(to, from, map.inverse(), messages);
    }
  }

  static Survey of(LogSeries series, int index, Cursor cursor, Sightings sightings) {
    Map<Integer, Coincidences> shared = new TreeMap<>();
    long lastNanos = series.firstNanos();
    long wallOffsetNanos = 0;
    for (Entry entry = cursor.next(); entry != null; entry = cursor.next()) {
      LogEntry body = entry.body();
      lastNanos = entry.nanos();
      Delivery received = body.getStep().getReceived();
      if (received.getEnvelope().hasCensus()) {
        Sightings.Sighting first = sightings.add(received, index, lastNanos);
        if (first != null) {
          shared
              .computeIfAbsent(first.series(), other -> new Coincidences())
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
    return new Survey(series, lastNanos, lastNanos + wallOffsetNanos, links);
  }
}
