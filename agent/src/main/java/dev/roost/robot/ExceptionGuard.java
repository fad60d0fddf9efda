package dev.roost.robot;

import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets a robot outlive exceptions. Each is logged once, and then counted. Thread-safe. */
final class ExceptionGuard {
  private static final Logger LOG = LoggerFactory.getLogger(Robot.class);
  private static final int MAX_KINDS = 32;

  private final String robot;
  private final Map<String, Long> counts = new HashMap<>();

  ExceptionGuard(String robot) {
    this.robot = robot;
  }

  /** Does the work, and returns whether it ended normally. */
  boolean guard(String part, Runnable work) {
    try {
      work.run();
      return true;
    } catch (RuntimeException | Error fault) {
      // An executor would swallow even an Error, and the robot would hang without a word.
      record(part, fault);
      return false;
    }
  }

  private synchronized void record(String part, Throwable fault) {
    // Messages often differ by a number, so the type alone tells faults apart.
    String kind = part + " threw " + fault.getClass().getName();
    if (counts.size() >= MAX_KINDS && !counts.containsKey(kind)) {
      kind = "other faults came up";
    }
    long count = counts.merge(kind, 1L, Long::sum);
    if (count == 1) {
      LOG.error("{}: {}; the robot carries on", robot, kind, fault);
    } else if (Long.toString(count).matches("10+")) {
      LOG.error("{}: {} {} times so far", robot, kind, count);
    }
  }
}
