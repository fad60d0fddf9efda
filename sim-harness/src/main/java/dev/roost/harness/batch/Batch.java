package dev.roost.harness.batch;

import dev.roost.RunException;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * Runs that differ only in their seeds. A run's seed depends on its place in the batch alone, so
 * the results are the same for any number of threads.
 */
public final class Batch {
  /** Seeds below this survive a JSON reader that holds numbers as doubles. */
  private static final long SEED_BOUND = 1L << 53;

  private final RunSettings first;
  private final long[] seeds;

  /**
   * The first run keeps the given seed, so that any run can be repeated alone. The others are drawn
   * from it, not counted up, so that batches with neighbouring seeds share no run.
   */
  public Batch(RunSettings first, int runs) {
    this.first = first;
    seeds = new SplittableRandom(first.seed()).longs(runs, 0, SEED_BOUND).toArray();
    seeds[0] = first.seed();
  }

  public int size() {
    return seeds.length;
  }

  public RunSettings settings(int run) {
    return new RunSettings(seeds[run], first.durationSeconds(), first.sampleSeconds());
  }

  /**
   * Does the runs, and returns their results in order.
   *
   * @param stop once true, no run but the first begins, and the list is shorter than the batch
   * @param runner does the run with this index
   */
  public List<RunResult> run(int threads, BooleanSupplier stop, IntFunction<RunResult> runner) {
    RunResult[] results = new RunResult[size()];
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int run = next.getAndIncrement(); run < size(); run = next.getAndIncrement()) {
              if (run > 0 && stop.getAsBoolean()) {
                return;
              }
              results[run] = runner.apply(run);
            }
          } finally {
            // After a failure, the other threads begin nothing more.
            next.set(size());
          }
        };
    onThreads(Math.min(threads, size()), work);
    return Arrays.stream(results).takeWhile(Objects::nonNull).toList();
  }

  private static void onThreads(int threads, Runnable work) {
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      workers.add(CompletableFuture.runAsync(work, task -> new Thread(task, "roost-run").start()));
    }
    try {
      CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof OutOfMemoryError full) {
        throw new RunException(
            "the run does not fit in memory; use fewer robots, or give Java more, as with"
                + " ROOST_JAVA_OPTS=-Xmx16g",
            full);
      }
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
