package dev.roost.console.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Follows a fair sample of the robots that move: those whose ids hash lowest. The bar only ever
 * falls, so a robot that is in the sample at the end has been in it since its first move.
 */
final class RobotPaths {
  static final int MAX_ROBOTS = 16;
  static final int MAX_STAYS = 1000;

  private static final Comparator<String> BY_HASH =
      Comparator.<String>comparingLong(robot -> new SplittableRandom(robot.hashCode()).nextLong())
          .thenComparing(Comparator.naturalOrder());

  private final Map<String, Path> paths = new HashMap<>();
  private final TreeSet<String> followed = new TreeSet<>(BY_HASH);

  /** One robot's stays. Past {@link #MAX_STAYS}, the short ones are left out. */
  static final class Path {
    private final String robot;
    private List<SiteStay> stays = new ArrayList<>();
    private double resolutionSeconds;

    private Path(String robot) {
      this.robot = robot;
    }

    String robot() {
      return robot;
    }

    List<SiteStay> stays() {
      return stays;
    }

    boolean isThinned() {
      return resolutionSeconds > 0;
    }

    private void add(SiteStay stay) {
      append(stay);
      while (stays.size() > MAX_STAYS) {
        double spanSeconds = stay.sinceSeconds() - stays.get(0).sinceSeconds();
        resolutionSeconds =
            Math.max(Math.max(2 * resolutionSeconds, spanSeconds / MAX_STAYS), 1e-3);
        List<SiteStay> dense = stays;
        stays = new ArrayList<>();
        dense.forEach(this::append);
      }
    }

    /** Keeps the first stay, and the last to begin in each slice of time. */
    private void append(SiteStay stay) {
      int last = stays.size() - 1;
      if (last > 0 && supersedes(stay, stays.get(last))) {
        stays.set(last, stay);
      } else {
        stays.add(stay);
      }
    }

    private boolean supersedes(SiteStay later, SiteStay earlier) {
      if (isThinned()) {
        return slice(later) == slice(earlier);
      }
      return earlier.travelling() && later.sinceSeconds() == earlier.sinceSeconds();
    }

    private long slice(SiteStay stay) {
      return (long) (stay.sinceSeconds() / resolutionSeconds);
    }
  }

  /** Offers a robot that is about to move. */
  void consider(String robot, SiteStay current) {
    boolean full = followed.size() == MAX_ROBOTS;
    if (paths.containsKey(robot) || (full && BY_HASH.compare(robot, followed.last()) > 0)) {
      return;
    }
    if (full) {
      paths.remove(followed.pollLast());
    }
    followed.add(robot);
    paths.computeIfAbsent(robot, Path::new).add(current);
  }

  void extend(String robot, SiteStay stay) {
    Path path = paths.get(robot);
    if (path != null) {
      path.add(stay);
    }
  }

  /** In the order of the ids, with r9 before r10. */
  List<Path> all() {
    Comparator<String> byId =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return paths.values().stream().sorted(Comparator.comparing(Path::robot, byId)).toList();
  }
}
