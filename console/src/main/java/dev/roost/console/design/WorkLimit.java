package dev.roost.console.design;

import dev.roost.harness.run.RunObserver;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Ends the runs of one prediction once they have taken a few seconds. It counts the calling
 * thread's processor time, so that a busy machine gives the same answer as an idle one.
 */
final class WorkLimit implements RunObserver {
  private static final long LIMIT_NANOS = Duration.ofSeconds(3).toNanos();

  private final long startNanos = workedNanos();

  boolean isSpent() {
    return workedNanos() - startNanos > LIMIT_NANOS;
  }

  @Override
  public boolean progress(double seconds, int[] counts, int[] target, long moves) {
    return !isSpent();
  }

  private static long workedNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
