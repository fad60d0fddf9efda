package dev.roost.console.report;

import dev.roost.console.page.Closures;
import dev.roost.console.page.Way;
import dev.roost.graph.SiteGraph;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Records a run for playing back on the map, in bounded memory. Of a large swarm it follows a fair
 * sample, and of a long run it keeps each robot's last step in every slice of time.
 */
final class Playback {
  static final int MAX_ROBOTS = 1000;
  static final int MAX_STEPS = 60_000;
  private static final int MAX_CLOSURES = 2000;

  /** A place or a lane was closed over this time. The end is infinite if it was never opened. */
  record ClosedSpell(Way way, double sinceSeconds, double untilSeconds) {}

  private final SiteGraph map;
  private final CrossedEdges crossed;
  private final RobotSample<RobotTrack> tracks = new RobotSample<>(MAX_ROBOTS);
  private final List<ClosedSpell> closedSpells = new ArrayList<>();
  private final Map<Way, Double> closedSince = new LinkedHashMap<>();
  private final Readings<String> waits = new Readings<>("");
  private final Readings<Integer> charges = new Readings<>(-1);
  private int steps;
  private double sliceSeconds;

  Playback(SiteGraph map, CrossedEdges crossed) {
    this.map = map;
    this.crossed = crossed;
  }

  void placed(double seconds, String robot, int place) {
    change(seconds, robot, track -> track.stand(seconds, place));
  }

  void departed(double seconds, String robot, int from, int to) {
    change(seconds, robot, track -> track.depart(seconds, from, to));
    waits.note(seconds, robot, "");
  }

  void arrived(double seconds, String robot, int place) {
    change(seconds, robot, track -> track.arrive(seconds, place));
  }

  void removed(double seconds, String robot, boolean outOfService) {
    change(seconds, robot, track -> track.remove(seconds, outOfService));
    waits.note(seconds, robot, "");
  }

  void dutyChanged(double seconds, String robot, Duty duty) {
    change(seconds, robot, track -> track.takeUp(seconds, duty));
  }

  void announced(double seconds, String robot, Presence presence) {
    if (tracks.get(robot).isPresent()) {
      waits.note(seconds, robot, presence.getWaitsFor());
      if (presence.hasChargePercent()) {
        charges.note(seconds, robot, presence.getChargePercent());
      }
    }
  }

  void closed(double seconds, Closures closures) {
    List<Way> closed =
        Stream.concat(closures.places().stream().map(Way::at), closures.lanes().stream()).toList();
    closedSince.forEach(
        (way, since) -> {
          if (!closed.contains(way)) {
            closedSpells.add(new ClosedSpell(way, since, seconds));
          }
        });
    closedSince.keySet().retainAll(closed);
    for (Way way : closed) {
      if (closedSpells.size() + closedSince.size() < MAX_CLOSURES) {
        closedSince.putIfAbsent(way, seconds);
      }
    }
  }

  /** Ends the moves and closures that still last. */
  void end(double seconds) {
    tracks.byId().keySet().forEach(robot -> change(seconds, robot, track -> track.stop(seconds)));
    closed(Double.POSITIVE_INFINITY, new Closures(List.of(), List.of()));
  }

  Map<String, RobotTrack> tracks() {
    return tracks.byId();
  }

  /** The place, lane or shared capacity that each robot waits to enter; empty for none. */
  Readings<String> waits() {
    return waits;
  }

  /** In percent. */
  Readings<Integer> charges() {
    return charges;
  }

  boolean followsEveryRobot() {
    return tracks.isWhole();
  }

  /** Or 0, if every step is kept. */
  double sliceSeconds() {
    return sliceSeconds;
  }

  List<ClosedSpell> closedSpells() {
    return closedSpells;
  }

  private void change(double seconds, String robot, Consumer<RobotTrack> change) {
    tracks.offer(robot, () -> new RobotTrack(map, crossed), this::drop);
    tracks
        .get(robot)
        .ifPresent(
            track -> {
              int before = track.steps().size();
              change.accept(track);
              track.thinFrom(before, sliceSeconds);
              steps += track.steps().size() - before;
            });
    while (steps > MAX_STEPS) {
      sliceSeconds = Math.max(2 * sliceSeconds, Math.max(seconds / MAX_STEPS, 1e-3));
      steps = 0;
      for (RobotTrack track : tracks.byId().values()) {
        track.thinFrom(0, sliceSeconds);
        steps += track.steps().size();
      }
    }
  }

  private void drop(String robot, RobotTrack track) {
    steps -= track.steps().size();
    waits.forget(robot);
    charges.forget(robot);
  }
}
