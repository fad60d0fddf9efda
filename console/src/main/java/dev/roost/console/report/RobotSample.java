package dev.roost.console.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Holds something for each of a fair sample of robots: those whose ids hash lowest. The bar only
 * ever falls, so a robot that is in the sample at the end has been in it since it was first
 * offered.
 */
final class RobotSample<T> {
  private static final Comparator<String> BY_HASH =
      Comparator.<String>comparingLong(robot -> new SplittableRandom(robot.hashCode()).nextLong())
          .thenComparing(Comparator.naturalOrder());
  private static final Comparator<String> BY_ID =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final int maxRobots;
  private final Map<String, T> held = new HashMap<>();
  private final TreeSet<String> ranking = new TreeSet<>(BY_HASH);
  private boolean whole = true;

  RobotSample(int maxRobots) {
    this.maxRobots = maxRobots;
  }

  /** Takes the robot in if it belongs, and hands over what was held for one that must make room. */
  void offer(String robot, Supplier<T> create, BiConsumer<String, T> onDropped) {
    if (held.containsKey(robot)) {
      return;
    }
    if (ranking.size() == maxRobots) {
      whole = false;
      if (BY_HASH.compare(robot, ranking.last()) > 0) {
        return;
      }
      String dropped = ranking.last();
      ranking.remove(dropped);
      onDropped.accept(dropped, held.remove(dropped));
    }
    ranking.add(robot);
    held.put(robot, create.get());
  }

  Optional<T> get(String robot) {
    return Optional.ofNullable(held.get(robot));
  }

  /** Whether it holds every robot that was offered. */
  boolean isWhole() {
    return whole;
  }

  /** A copy in the order of the ids, with r9 before r10. */
  Map<String, T> byId() {
    Map<String, T> sorted = new TreeMap<>(BY_ID);
    sorted.putAll(held);
    return sorted;
  }
}
