package dev.roost.console.logs.summary;

import dev.roost.console.logs.timeline.LogTimeline;
import dev.roost.console.logs.timeline.RobotEvent;
import dev.roost.console.logs.timeline.RobotHistories;
import dev.roost.console.logs.timeline.TimelineEntry;
import dev.roost.mission.Mission;
import dev.roost.proto.Control;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** What a report must know beforehand: when the trial starts and ends, and its missions. */
final class TrialOutline {
  /** Robots that all leave, each within this of the last, are being switched off. */
  private static final long SHUTDOWN_PACE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final MissionHistory missions;
  private final RobotHistories history = new RobotHistories(this::note);
  private final Set<String> robots = new HashSet<>();
  private final Set<String> present = new HashSet<>();
  private long startNanos;
  private long lastNanos;
  private long firstLeavingNanos;
  private long lastLeavingNanos = Long.MIN_VALUE;
  private int largestSwarm;
  private boolean held;
  private boolean underWay;

  TrialOutline(LogTimeline timeline, Optional<Mission> given, Consumer<String> warnings) {
    missions = new MissionHistory(given, warnings);
    startNanos = timeline.startNanos();
    timeline.read("finding the trial", this::note);
    if (robots.size() < largestSwarm) {
      warnings.accept(
          "the logs show %s robots, but censuses count up to %s; add the others' logs or a recording for true counts"
              .formatted(robots.size(), largestSwarm));
    }
  }

  /** The release of a swarm that waited for one, else the first entry. */
  long startNanos() {
    return startNanos;
  }

  /** When the robots began to be switched off for good. That is not part of the trial. */
  long shutdownNanos() {
    return endsInShutdown() ? firstLeavingNanos : Long.MAX_VALUE;
  }

  long endNanos() {
    return endsInShutdown() ? lastLeavingNanos : lastNanos;
  }

  MissionHistory missions() {
    return missions;
  }

  List<String> robots() {
    return robots.stream().sorted().toList();
  }

  private boolean endsInShutdown() {
    return present.isEmpty() && !robots.isEmpty();
  }

  private void note(TimelineEntry moment) {
    lastNanos = moment.nanos();
    moment.revision().ifPresent(revision -> missions.note(moment, revision));
    moment.control().ifPresent(this::note);
    int swarmSize = moment.step().getReceived().getEnvelope().getCensus().getSwarmSize();
    largestSwarm = Math.max(largestSwarm, swarmSize);
    history.accept(moment);
  }

  private void note(Control control) {
    held |= control.getPaused();
    if (held && !underWay && !control.getPaused() && control.getEpoch() > 0) {
      underWay = true;
      startNanos = lastNanos;
    }
  }

  private void note(RobotEvent event) {
    switch (event.kind()) {
      case PLACED, DEPARTED -> {
        underWay |= event.kind() == RobotEvent.Kind.DEPARTED;
        robots.add(event.robot());
        present.add(event.robot());
      }
      case REMOVED -> {
        present.remove(event.robot());
        if (event.nanos() - SHUTDOWN_PACE_NANOS > lastLeavingNanos) {
          firstLeavingNanos = event.nanos();
        }
        lastLeavingNanos = event.nanos();
      }
      default -> {}
    }
  }
}
