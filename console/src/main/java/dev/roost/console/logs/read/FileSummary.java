package dev.roost.console.logs.read;

import static java.util.Locale.ROOT;

import dev.roost.adapter.log.TimedEntry;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * What one file still holds, in words.
 *
 * @param losses empty if the file is sound
 */
public record FileSummary(String summary, List<String> losses) {
  public static FileSummary of(Path file) {
    List<String> losses = new ArrayList<>();
    LogReader reader = new LogReader(file, damage -> losses.add(damage.describe()));
    TimedEntry first = reader.next();
    if (first == null) {
      return new FileSummary("no entry is left", losses);
    }
    TimedEntry last = first;
    long entries = 1;
    int told = losses.size();
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next(), entries++) {
      if (losses.size() > told) {
        // In a merge, the next entry may be another robot's.
        if (entry.number() > last.number() && entry.body().getWriter() == last.body().getWriter()) {
          losses.add(hole(last, entry));
        }
        told = losses.size();
      }
      last = entry;
    }
    String summary =
        String.format(
            ROOT,
            "%s; %,d entries over %.1f s, the last at %s",
            losses.isEmpty() ? "sound" : "damaged",
            entries,
            (double) (last.nanos() - first.nanos()) / 1e9,
            time(last));
    if (!first.body().hasStart()) {
      summary += "; it has no start entry, so it cannot be replayed";
    }
    if (!reader.channels().foreignTopics().isEmpty()) {
      summary += "; a copy would leave out its other programs' topics";
    }
    return new FileSummary(summary, losses);
  }

  private static String hole(TimedEntry before, TimedEntry after) {
    return String.format(
        ROOT,
        "that is %,d entries, between %s and %s",
        after.number() - before.number() - 1,
        time(before),
        time(after));
  }

  private static Instant time(TimedEntry entry) {
    return Instant.EPOCH.plusNanos(entry.nanos()).truncatedTo(ChronoUnit.MILLIS);
  }
}
