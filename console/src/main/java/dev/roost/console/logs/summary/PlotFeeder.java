package dev.roost.console.logs.summary;

import dev.roost.adapter.log.mcap.McapWriter;
import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.console.logs.timeline.RobotEvent;
import dev.roost.console.logs.timeline.RobotHistories;
import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Goes through a timeline, and writes where the robots were as topics that a viewer can plot. */
public final class PlotFeeder {
  /** Every plot has it. */
  public static final String FIRST_TOPIC = PlotTopics.SWARM;

  /** Changes of the counts within this time are written as one. */
  private static final long RESOLUTION_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final long UNCHANGED = Long.MAX_VALUE;

  private final TrialOutline outline;
  private final Mission mission;
  private final PlotTopics topics;
  private final RobotHistories histories = new RobotHistories(this::tell);
  private final Queue<MissionHistory.Adoption> revisions;
  private final Map<String, Integer> siteByRobot = new HashMap<>();
  private final Set<String> travelling = new HashSet<>();
  private final int[] counts;
  private Mission inForce;
  private long moves;
  private long firstChangeNanos = UNCHANGED;
  private long lastChangeNanos;

  private PlotFeeder(TrialOutline outline, long startNanos, McapWriter.Output output)
      throws IOException {
    this.outline = outline;
    mission = outline.missions().widenedAt(startNanos);
    revisions = new ArrayDeque<>(outline.missions().after(startNanos));
    inForce = mission;
    counts = new int[mission.graph().size()];
    List<String> sites =
        mission.sites().stream().filter(site -> !site.waypoint()).map(Site::name).toList();
    topics = new PlotTopics(output, sites, outline.robots());
  }

  /** Reads the timeline twice. */
  public static void write(
      LogTimeline timeline,
      Optional<Mission> given,
      Consumer<String> warnings,
      McapWriter.Output output)
      throws IOException {
    TrialOutline outline = new TrialOutline(timeline, given, warnings);
    PlotFeeder feeder = new PlotFeeder(outline, timeline.startNanos(), output);
    try {
      timeline.read("writing the topics", feeder::follow);
      feeder.writeCounts();
      feeder.topics.finish(outline.endNanos());
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private void follow(TimelineEntry moment) {
    if (moment.nanos() > outline.endNanos()) {
      return;
    }
    if (moment.nanos() - RESOLUTION_NANOS > firstChangeNanos) {
      writeCounts();
    }
    while (!revisions.isEmpty() && revisions.element().nanos() <= moment.nanos()) {
      inForce = revisions.remove().mission();
      changed(moment.nanos());
    }
    histories.accept(moment);
  }

  private void tell(RobotEvent event) {
    switch (event.kind()) {
      case PLACED, ARRIVED -> place(event, event.site());
      case DEPARTED -> {
        moves++;
        place(event, event.origin());
      }
      case DUTY_CHANGED -> count(event, travelling.contains(event.robot()));
      case REMOVED -> {
        if (event.nanos() < outline.shutdownNanos()) {
          remove(event);
          topics.robotGone(event.nanos(), event.robot());
        }
      }
      default -> {}
    }
  }

  /** A robot that departs already counts at its destination, but still stands at its origin. */
  private void place(RobotEvent event, String standsAt) {
    boolean departs = event.kind() == RobotEvent.Kind.DEPARTED;
    count(event, departs);
    int place = mission.graph().indexOf(standsAt);
    if (place >= 0) {
      topics.robot(event.nanos(), event.robot(), place, mission.sites().get(place), departs);
    }
  }

  private void count(RobotEvent event, boolean onItsWay) {
    remove(event);
    int site = mission.graph().indexOf(event.site());
    if (site >= 0 && !event.isOffDuty()) {
      siteByRobot.put(event.robot(), site);
      counts[site]++;
      if (onItsWay) {
        travelling.add(event.robot());
      }
    }
  }

  private void remove(RobotEvent event) {
    Integer before = siteByRobot.remove(event.robot());
    if (before != null) {
      counts[before]--;
    }
    travelling.remove(event.robot());
    changed(event.nanos());
  }

  private void changed(long nanos) {
    firstChangeNanos = Math.min(firstChangeNanos, nanos);
    lastChangeNanos = nanos;
  }

  private void writeCounts() {
    if (firstChangeNanos == UNCHANGED) {
      return;
    }
    firstChangeNanos = UNCHANGED;
    int[] targets = new int[counts.length];
    int[] wanted = inForce.targetCounts(siteByRobot.size());
    for (int site = 0; site < wanted.length; site++) {
      targets[mission.graph().indexOf(inForce.graph().name(site))] = wanted[site];
    }
    int misplaced = 0;
    for (int site = 0; site < counts.length; site++) {
      misplaced += Math.max(0, counts[site] - targets[site]);
      if (!mission.sites().get(site).waypoint()) {
        topics.site(lastChangeNanos, mission.graph().name(site), counts[site], targets[site]);
      }
    }
    topics.swarm(lastChangeNanos, siteByRobot.size(), travelling.size(), misplaced, moves);
  }
}
