package dev.roost.adapter.mqtt;

import dev.roost.RunException;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for what other threads bring about. */
public final class Polling {
  private static final long POLL_MILLIS = 25;

  private Polling() {}

  /** The first value that meets the condition, or the last one within the limit. */
  public static <T> T until(Supplier<T> source, Predicate<T> condition, Duration limit) {
    long deadlineNanos = System.nanoTime() + limit.toNanos();
    while (true) {
      T value = source.get();
      if (condition.test(value) || System.nanoTime() - deadlineNanos >= 0) {
        return value;
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new RunException("interrupted while listening to the swarm", e);
      }
    }
  }
}
