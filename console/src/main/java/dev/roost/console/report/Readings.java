package dev.roost.console.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How one value of each robot changed over a run, in bounded memory. Of a long run it keeps each
 * robot's last change in every slice of time.
 */
final class Readings<T> {
  static final int MAX_CHANGES = 30_000;

  record Change<T>(double seconds, T value) {}

  private final Map<String, List<Change<T>>> byRobot = new HashMap<>();
  private final T initial;
  private int changes;
  private double sliceSeconds;

  Readings(T initial) {
    this.initial = initial;
  }

  void note(double seconds, String robot, T value) {
    List<Change<T>> own = of(robot);
    if (!value.equals(own.isEmpty() ? initial : own.get(own.size() - 1).value())) {
      append(robot, new Change<>(seconds, value));
    }
    while (changes > MAX_CHANGES) {
      sliceSeconds = Math.max(2 * sliceSeconds, Math.max(seconds / MAX_CHANGES, 1e-3));
      Map<String, List<Change<T>>> dense = Map.copyOf(byRobot);
      byRobot.clear();
      changes = 0;
      dense.forEach((id, all) -> all.forEach(change -> append(id, change)));
    }
  }

  List<Change<T>> of(String robot) {
    return byRobot.getOrDefault(robot, List.of());
  }

  void forget(String robot) {
    changes -= of(robot).size();
    byRobot.remove(robot);
  }

  /** Or 0, if every change is kept. */
  double sliceSeconds() {
    return sliceSeconds;
  }

  private void append(String robot, Change<T> change) {
    List<Change<T>> own = byRobot.computeIfAbsent(robot, unused -> new ArrayList<>());
    if (sliceSeconds > 0 && !own.isEmpty() && slice(own.get(own.size() - 1)) == slice(change)) {
      own.set(own.size() - 1, change);
    } else {
      own.add(change);
      changes++;
    }
  }

  private long slice(Change<T> change) {
    return (long) (change.seconds() / sliceSeconds);
  }
}
