package dev.roost.robot;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** An agent that prints how many hours its wall clock has jumped, as proof that it has. */
final class ClockTellingAgent {
  private ClockTellingAgent() {}

  public static void main(String[] args) {
    long origin = wallMinusMonotonicMillis();
    Runnable tell =
        () ->
            System.out.println(
                "hours=" + Math.round((wallMinusMonotonicMillis() - origin) / 3.6e6));
    Future<?> unused =
        Executors.newSingleThreadScheduledExecutor()
            .scheduleAtFixedRate(tell, 0, 200, MILLISECONDS);
    AgentCommand.main(args);
  }

  private static long wallMinusMonotonicMillis() {
    return System.currentTimeMillis() - System.nanoTime() / 1_000_000;
  }
}
