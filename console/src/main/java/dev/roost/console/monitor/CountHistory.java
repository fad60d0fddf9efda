package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The last ten minutes, so that a page opens with a full chart; less on a very large map. */
final class CountHistory {
  private static final double MAX_SECONDS = 600;
  private static final int MAX_COUNTS = 150_000;

  /** Its lists leave the waypoints out, which may be most of a map. */
  record Point(
      double time,
      List<@Nullable Integer> counts,
      List<@Nullable Integer> targets,
      @Nullable Integer misplaced,
      @Nullable Integer travelling,
      List<@Nullable Integer> there,
      @Nullable Integer inPlace,
      @Nullable Integer driving) {}

  private final Deque<Point> points = new ArrayDeque<>();

  void add(Frame frame, Mission mission) {
    List<@Nullable Integer> counts = new ArrayList<>();
    List<@Nullable Integer> targets = new ArrayList<>();
    List<@Nullable Integer> there = new ArrayList<>();
    for (int place = 0; place < mission.sites().size(); place++) {
      if (!mission.sites().get(place).waypoint()) {
        counts.add(frame.counts().get(place));
        there.add(frame.there().get(place));
        targets.add(frame.targets().get(place));
      }
    }
    int maxPoints = Math.max(1, MAX_COUNTS / counts.size());
    points.addLast(
        new Point(
            frame.time(),
            counts,
            targets,
            frame.misplaced(),
            frame.travelling(),
            there,
            frame.inPlace(),
            frame.driving()));
    while (points.size() > maxPoints || points.getFirst().time() < frame.time() - MAX_SECONDS) {
      points.removeFirst();
    }
  }

  List<Point> upTo(double time) {
    return points.stream().takeWhile(point -> point.time() <= time).toList();
  }

  void clear() {
    points.clear();
  }
}
