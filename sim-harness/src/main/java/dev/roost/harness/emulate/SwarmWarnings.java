package dev.roost.harness.emulate;

import dev.roost.core.step.Output;
import dev.roost.proto.Alert;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Tells the user of overload and other trouble, once for the swarm and not once for each robot. */
final class SwarmWarnings {
  private static final double OVERLOAD_AGE_SECONDS = 0.5;
  private static final double REPEAT_SECONDS = 15;

  /** A cold broker answers a burst of connections slowly, which says nothing about the run. */
  private static final Set<Alert> STARTING_PAINS =
      Set.of(Alert.ALERT_SLOW_LINK, Alert.ALERT_UNHEARD);

  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(20);

  private final UserMessages userMessages;
  private final Set<Alert> raised = ConcurrentHashMap.newKeySet();
  private final Set<Alert> told = ConcurrentHashMap.newKeySet();
  private final Map<String, Double> warnedAtSeconds = new HashMap<>();
  private volatile long graceEndsAtNanos = System.nanoTime() + GRACE_NANOS;

  SwarmWarnings(UserMessages userMessages) {
    this.userMessages = userMessages;
  }

  /** From any thread. */
  void alerted(String robot, Output.Alerted alert) {
    raised.add(alert.alert());
    boolean excused =
        STARTING_PAINS.contains(alert.alert()) && System.nanoTime() - graceEndsAtNanos < 0;
    if (!excused && told.add(alert.alert())) {
      userMessages.warn("%s, and perhaps others: %s".formatted(robot, alert.detail()));
    }
  }

  /** The swarm has formed, so every alert counts from now on. */
  void endGrace() {
    graceEndsAtNanos = System.nanoTime();
  }

  boolean hasSeen(Alert alert) {
    return raised.contains(alert);
  }

  void review(double seconds, TrafficMeter.Window window, long unconnected) {
    if (window.medianAgeSeconds() > OVERLOAD_AGE_SECONDS && isDue("age", seconds)) {
      userMessages.warn(
          ("overload: messages arrive %.1f s old, so this run shows the limits of the machine or"
                  + " broker; use fewer robots, share them out with --part, or use 'roost simulate'")
              .formatted(window.medianAgeSeconds()));
    }
    if (window.dropped() > 0 && isDue("dropped", seconds)) {
      userMessages.warn(
          "robots dropped %d messages that were malformed or, under overload, found no room"
              .formatted(window.dropped()));
    }
    if (unconnected > 0 && isDue("unconnected", seconds)) {
      userMessages.warn(
          "%d robots have no connection, and hold still until they do".formatted(unconnected));
    }
  }

  private boolean isDue(String concern, double seconds) {
    boolean due =
        seconds >= warnedAtSeconds.getOrDefault(concern, -REPEAT_SECONDS) + REPEAT_SECONDS;
    if (due) {
      warnedAtSeconds.put(concern, seconds);
    }
    return due;
  }
}
