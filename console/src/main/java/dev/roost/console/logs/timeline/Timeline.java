package dev.roost.console.logs.timeline;

import static java.util.Comparator.comparingLong;

import dev.roost.console.logs.read.Cursor;
import dev.roost.console.logs.read.LogSet;
import dev.roost.console.logs.read.Pass;
import dev.roost.log.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs on one clock. Reading it holds about one chunk of each series in memory. */
public final class Timeline {
  private static final long SAME_TRIAL_NANOS = TimeUnit.HOURS.toNanos(1);

  private final LogSet logs;
  private final List<List<Track>> groups;

  private Timeline(LogSet logs, List<List<Track>> groups) {
    this.logs = logs;
    this.groups = groups;
  }

  /** Reads the logs once, to align their clocks. */
  public static Timeline of(LogSet logs, Consumer<String> warnings) {
    List<List<Track>> groups = new ArrayList<>(Alignment.groups(logs));
    groups.sort(comparingLong(group -> -bytes(group)));
    if (groups.size() > 1) {
      warnings.accept(
          "%s group(s) of logs, such as that of %s, share no census with the rest, so only their wall clocks place them"
              .formatted(groups.size() - 1, firstFile(groups.get(1))));
    }
    return new Timeline(logs, groups);
  }

  /** Without the logs that share no census with most of the others, and lie far from them. */
  public Timeline mainTrial(Consumer<String> warnings) {
    long from = startNanos(groups.get(0)) - SAME_TRIAL_NANOS;
    long until = endNanos(groups.get(0)) + SAME_TRIAL_NANOS;
    List<List<Track>> near = new ArrayList<>();
    for (List<Track> group : groups) {
      if (endNanos(group) >= from && startNanos(group) <= until) {
        near.add(group);
      } else {
        warnings.accept(
            "left out %s and the logs that go with it: they lie over an hour from the rest"
                .formatted(firstFile(group)));
      }
    }
    return new Timeline(logs, near);
  }

  public long startNanos() {
    return groups.stream().mapToLong(Timeline::startNanos).min().orElseThrow();
  }

  /** Gives each entry to the reader, in order of time. */
  public void read(String activity, Consumer<Moment> reader) {
    Pass pass = logs.pass(activity);
    Queue<Head> heads =
        new PriorityQueue<>(
            comparingLong((Head head) -> head.nanos).thenComparingInt(head -> head.rank));
    for (List<Track> group : groups) {
      for (Track track : group) {
        heads.add(new Head(track, heads.size(), pass.open(track.series())));
      }
    }
    while (!heads.isEmpty()) {
      Head head = heads.remove();
      Moment moment = head.take();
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
    private final Track track;
    private final int rank;
    private final Cursor cursor;
    private @Nullable Entry next;
    private long nanos;

    Head(Track track, int rank, Cursor cursor) {
      this.track = track;
      this.rank = rank;
      this.cursor = cursor;
      nanos = track.startNanos();
    }

    @Nullable Moment take() {
      Entry entry = next == null ? cursor.next() : next;
      if (entry == null) {
        return null;
      }
      int missing = cursor.missing();
      next = cursor.next();
      Moment moment = new Moment(nanos, track.series(), entry, missing, next == null);
      if (next != null) {
        nanos = Math.max(nanos, track.clock().apply(next.nanos()));
      }
      return moment;
    }
  }

  private static long startNanos(List<Track> group) {
    return group.stream().mapToLong(Track::startNanos).min().orElseThrow();
  }

  private static long endNanos(List<Track> group) {
    return group.stream().mapToLong(Track::endNanos).max().orElseThrow();
  }

  private static long bytes(List<Track> group) {
    return group.stream().mapToLong(track -> track.series().bytes()).sum();
  }

  private static String firstFile(List<Track> group) {
    return group.get(0).series().files().get(0).path().toString();
  }
}
