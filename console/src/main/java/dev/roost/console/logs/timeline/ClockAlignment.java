package dev.roost.console.logs.timeline;

import static java.util.Comparator.comparingLong;

import dev.roost.console.logs.read.LogSeries;
import dev.roost.console.logs.read.LogSet;
import dev.roost.console.logs.read.ReadingPass;
import dev.roost.console.logs.timeline.SeriesClock.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Relates the clocks of logs through the censuses that they have in common. */
final class ClockAlignment {
  private final List<SeriesClock> seriesClocks = new ArrayList<>();
  private final List<List<Link>> linksTo = new ArrayList<>();
  private final @Nullable AlignedSeries[] tracks;

  private ClockAlignment(LogSet logs) {
    ReadingPass pass = logs.pass("aligning clocks");
    FirstReceptions receptions = new FirstReceptions();
    for (LogSeries series : logs.series()) {
      SeriesClock seriesClock =
          SeriesClock.of(series, seriesClocks.size(), pass.open(series), receptions);
      seriesClocks.add(seriesClock);
      linksTo.add(new ArrayList<>());
      for (Link link : seriesClock.links()) {
        linksTo.get(link.to()).add(link);
        linksTo.get(link.from()).add(link.reversed());
      }
    }
    tracks = new AlignedSeries[seriesClocks.size()];
  }

  /** The groups of series that messages tie together. Between groups, only wall clocks are left. */
  static List<List<AlignedSeries>> groups(LogSet logs) {
    ClockAlignment alignment = new ClockAlignment(logs);
    List<List<AlignedSeries>> groups = new ArrayList<>();
    for (int series = 0; series < alignment.tracks.length; series++) {
      if (alignment.tracks[series] == null) {
        groups.add(dated(alignment.groupAround(series)));
      }
    }
    return groups;
  }

  /** Puts all that can be reached on the root's clock, by the best-attested links (Prim's tree). */
  private List<AlignedSeries> groupAround(int root) {
    List<AlignedSeries> group = new ArrayList<>();
    Queue<Link> toRoot = new PriorityQueue<>(comparingLong(link -> -link.messages()));
    toRoot.add(new Link(root, root, ClockMap.shift(0), 0));
    while (!toRoot.isEmpty()) {
      Link best = toRoot.remove();
      if (tracks[best.from()] == null) {
        AlignedSeries track = new AlignedSeries(seriesClocks.get(best.from()), best.map());
        tracks[best.from()] = track;
        group.add(track);
        for (Link link : linksTo.get(best.from())) {
          toRoot.add(new Link(link.from(), root, link.map().then(best.map()), link.messages()));
        }
      }
    }
    return group;
  }

  /**
   * Dates a group by a recording's wall clock if it has one, else by the robots' median. Of two
   * middle ones the later wins, since a clock that was never set is in the past.
   */
  private static List<AlignedSeries> dated(List<AlignedSeries> group) {
    AlignedSeries root = group.get(0);
    long lead =
        root.series().isRecording()
            ? root.wallLeadNanos()
            : group.stream()
                .mapToLong(AlignedSeries::wallLeadNanos)
                .sorted()
                .toArray()[group.size() / 2];
    return group.stream().map(track -> track.shifted(lead)).toList();
  }
}
