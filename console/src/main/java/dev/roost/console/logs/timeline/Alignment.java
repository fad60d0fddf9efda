package dev.roost.console.logs.timeline;

import static java.util.Comparator.comparingLong;

import dev.roost.console.logs.read.LogSeries;
import dev.roost.console.logs.read.LogSet;
import dev.roost.console.logs.read.Pass;
import dev.roost.console.logs.timeline.Survey.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Relates the clocks of logs through the censuses that they have in common. */
final class Alignment {
  private final List<Survey> surveys = new ArrayList<>();
  private final List<List<Link>> linksTo = new ArrayList<>();
  private final @Nullable Track[] tracks;

  private Alignment(LogSet logs) {
    Pass pass = logs.pass("aligning clocks");
    Sightings sightings = new Sightings();
    for (LogSeries series : logs.series()) {
      Survey survey = Survey.of(series, surveys.size(), pass.open(series), sightings);
      surveys.add(survey);
      linksTo.add(new ArrayList<>());
      for (Link link : survey.links()) {
        linksTo.get(link.to()).add(link);
        linksTo.get(link.from()).add(link.reversed());
      }
    }
    tracks = new Track[surveys.size()];
  }

  /** The groups of series that messages tie together. Between groups, only wall clocks are left. */
  static List<List<Track>> groups(LogSet logs) {
    Alignment alignment = new Alignment(logs);
    List<List<Track>> groups = new ArrayList<>();
    for (int series = 0; series < alignment.tracks.length; series++) {
      if (alignment.tracks[series] == null) {
        groups.add(dated(alignment.groupAround(series)));
      }
    }
    return groups;
  }

  /** Puts all that can be reached on the root's clock, by the best-attested links (Prim's tree). */
  private List<Track> groupAround(int root) {
    List<Track> group = new ArrayList<>();
    Queue<Link> toRoot = new PriorityQueue<>(comparingLong(link -> -link.messages()));
    toRoot.add(new Link(root, root, ClockMap.shift(0), 0));
    while (!toRoot.isEmpty()) {
      Link best = toRoot.remove();
      if (tracks[best.from()] == null) {
        Track track = new Track(surveys.get(best.from()), best.map());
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
  private static List<Track> dated(List<Track> group) {
    Track root = group.get(0);
    long lead =
        root.series().isRecording()
            ? root.wallLeadNanos()
            : group.stream().mapToLong(Track::wallLeadNanos).sorted().toArray()[group.size() / 2];
    return group.stream()
        .map(track -> new Track(track.survey(), track.clock().then(ClockMap.shift(lead))))
        .toList();
  }
}
