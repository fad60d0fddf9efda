package dev.roost.console.report;

import dev.roost.proto.Duty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Follows a fair sample of the robots that move. */
final class RobotPaths {
  static final int MAX_ROBOTS = 16;
  static final int MAX_STAYS = 1000;

  private final RobotSample<Path> paths = new RobotSample<>(MAX_ROBOTS);
  private final Map<String, Duty> duties = new HashMap<>();

  /** Where a robot is, and what it does there. */
  record Stay(SiteStay where, Duty duty) {
    String dutyName() {
      return duty.name().replace("DUTY_", "").toLowerCase(Locale.ROOT);
    }
  }

  /** One robot's stays. Past {@link #MAX_STAYS}, the short ones are left out. */
  static final class Path {
    private final String robot;
    private List<Stay> stays = new ArrayList<>();
    private double resolutionSeconds;

    private Path(String robot, Stay first) {
      this.robot = robot;
      stays.add(first);
    }

    String robot() {
      return robot;
    }

    List<Stay> stays() {
      return stays;
    }

    boolean isThinned() {
      return resolutionSeconds > 0;
    }

    private void add(Stay stay) {
      append(stay);
      while (stays.size() > MAX_STAYS) {
        double spanSeconds = stay.where().sinceSeconds() - stays.get(0).where().sinceSeconds();
        resolutionSeconds =
            Math.max(Math.max(2 * resolutionSeconds, spanSeconds / MAX_STAYS), 1e-3);
        List<Stay> dense = stays;
        stays = new ArrayList<>();
        dense.forEach(this::append);
      }
    }

    /** Keeps the first stay, and the last to begin in each slice of time. */
    private void append(Stay stay) {
      int last = stays.size() - 1;
      if (last > 0 && supersedes(stay, stays.get(last), stays.get(last - 1))) {
        stays.set(last, stay);
      } else {
        stays.add(stay);
      }
    }

    private boolean supersedes(Stay later, Stay earlier, Stay before) {
      if (isThinned()) {
        return slice(later) == slice(earlier);
      }
      // A stay that takes no time is kept only to show that the robot reached a place.
      SiteStay was = earlier.where();
      boolean reachedIt =
          !was.travelling() && !was.equals(before.where().since(was.sinceSeconds()));
      return later.where().sinceSeconds() == was.sinceSeconds()
          && (!reachedIt || later.where().equals(was));
    }

    private long slice(Stay stay) {
      return (long) (stay.where().sinceSeconds() / resolutionSeconds);
    }
  }

  /** Offers a robot that is about to move. */
  void consider(String robot, SiteStay current) {
    paths.offer(robot, () -> new Path(robot, withDuty(robot, current)), (id, dropped) -> {});
  }

  void extend(String robot, SiteStay stay) {
    paths.get(robot).ifPresent(path -> path.add(withDuty(robot, stay)));
  }

  /** It holds for the stays that follow. */
  void setDuty(String robot, Duty duty) {
    duties.put(robot, duty);
  }

  List<Path> all() {
    return List.copyOf(paths.byId().values());
  }

  private Stay withDuty(String robot, SiteStay stay) {
    return new Stay(stay, duties.getOrDefault(robot, Duty.DUTY_WORK));
  }
}
