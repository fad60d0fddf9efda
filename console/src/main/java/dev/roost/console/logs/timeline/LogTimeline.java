package dev.roost.console.logs.timeline;

import static java.util.Comparator.comparingLong;

import dev.roost.adapter.log.TimedEntry;
import dev.roost.console.logs.read.LogSet;
import dev.roost.console.logs.read.ReadingPass;
import dev.roost.console.logs.read.SeriesCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs on one clock. Reading it holds about one chunk of each series in memory. */
public final class LogTimeline {
  private static final long SAME_TRIAL_NANOS = TimeUnit.HOURS.toNanos(1);

  private final LogSet logs;
  private final List<List<AlignedSeries>> groups;

  private LogTimeline(LogSet logs, List<List<AlignedSeries>> groups) {
    this.logs = logs;
    this.groups = groups;
  }

  /** Reads the logs once, to align their clocks. */
  public static LogTimeline of(LogSet logs, Consumer<String> warnings) {
    List<List<AlignedSeries>> groups = new ArrayList<>(ClockAlignment.groups(logs));
    groups.sort(comparingLong(group -> -bytes(group)));
    if (groups.size() > 1) {
      warnings.accept(
          "%s group(s) of logs, such as that of %s, share no census with the rest, so only their wall clocks place them"
              .formatted(groups.size() - 1, firstFile(groups.get(1))));
    }
    return new LogTimeline(logs, BootOrder.apply(groups, warnings));
  }

  /** Without the logs that share no census with most of the others, and lie far from them. */
  public LogTimeline mainTrial(Consumer<String> warnings) {
    long from = startNanos(groups.get(0)) - SAME_TRIAL_NANOS;
    long until = endNanos(groups.get(0)) + SAME_TRIAL_NANOS;
    List<List<AlignedSeries>> near = new ArrayList<>();
    for (List<AlignedSeries> group : groups) {
      if (endNanos(group) >= from && startNanos(group) <= until) {
        near.add(group);
      } else {
        warnings.accept(
            "left out %s and the logs that go with it: they lie over an hour from the rest"
                .formatted(firstFile(group)));
      }
    }
    return new LogTimeline(logs, near);
  }

  public long startNanos() {
    return groups.stream().mapToLong(LogTimeline::startNanos).min().orElseThrow();
  }

  /** Gives each entry to the reader, in order of time. */
  public void read(String activity, Consumer<TimelineEntry> reader) {
    ReadingPass pass = logs.pass(activity);
    Queue<Head> heads =
        new PriorityQueue<>(
            comparingLong((Head head) -> head.nanos).thenComparingInt(head -> head.rank));
    for (List<AlignedSeries> group : groups) {
      for (AlignedSeries track : group) {
        heads.add(new Head(track, heads.size(), pass.open(track.series())));
      }
    }
    while (!heads.isEmpty()) {
      Head head = heads.remove();
      TimelineEntry moment = head.take();
      if (moment != null) {
        reader.accept(moment);
        if (!moment.last()) {
          heads.add(head);
        }
      }
    }
  }

  /** The next entry of a series. The first is not read until it is due, as snapshots are large. */
  private static final class Head {
    private final AlignedSeries track;
    private final int rank;
    private final SeriesCursor cursor;
    private @Nullable TimedEntry next;
    private long nanos;

    Head(AlignedSeries track, int rank, SeriesCursor cursor) {
      this.track = track;
      this.rank = rank;
      this.cursor = cursor;
      nanos = track.startNanos();
    }

    @Nullable TimelineEntry take() {
      TimedEntry entry = next == null ? cursor.next() : next;
      if (entry == null) {
        return null;
      }
      int missing = cursor.missing();
      next = cursor.next();
      TimelineEntry moment = new TimelineEntry(nanos, track.series(), entry, missing, next == null);
      if (next != null) {
        nanos = Math.max(nanos, track.clock().apply(next.nanos()));
      }
      return moment;
    }
  }

  private static long startNanos(List<AlignedSeries> group) {
    return group.stream().mapToLong(AlignedSeries::startNanos).min().orElseThrow();
  }

  private static long endNanos(List<AlignedSeries> group) {
    return group.stream().mapToLong(AlignedSeries::endNanos).max().orElseThrow();
  }

  private static long bytes(List<AlignedSeries> group) {
    return group.stream().mapToLong(track -> track.series().bytes()).sum();
  }

  private static String firstFile(List<AlignedSeries> group) {
    return group.get(0).series().files().get(0).path().toString();
  }
}
