package dev.roost.console.report;

import java.util.ArrayList;
import java.util.List;

/** Follows a fair sample of the robots that move. */
final class RobotPaths {
  static final int MAX_ROBOTS = 16;
  static final int MAX_STAYS = 1000;

  private final RobotSample<Path> paths = new RobotSample<>(MAX_ROBOTS);

  /** One robot's stays. Past {@link #MAX_STAYS}, the short ones are left out. */
  static final class Path {
    private final String robot;
    private List<SiteStay> stays = new ArrayList<>();
    private double resolutionSeconds;

    private Path(String robot, SiteStay first) {
      this.robot = robot;
      stays.add(first);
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
    paths.offer(robot, () -> new Path(robot, current), dropped -> {});
  }

  void extend(String robot, SiteStay stay) {
    paths.get(robot).ifPresent(path -> path.add(stay));
  }

  List<Path> all() {
    return List.copyOf(paths.byId().values());
  }
}
